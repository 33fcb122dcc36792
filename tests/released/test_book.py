"""A calc book of version 0.1.0 opens, and its owner hears of each rating that has been corrected since."""

import json
import re

import pypdf
import pytest

import adbox_calc as ab
from tests.released.records import SAVED
from tests.support.commands import adbox

BOOK = SAVED / "keyed-web.pdf"


def test_check_lists_each_changed_rating(tmp_path):
    """The book counts the whole webs of a PSBD-1-25 beam in shear, which governs every vehicle."""
    attached = pypdf.PdfReader(BOOK).attachments
    stored = json.loads(attached["results.json"][0])["result"]["ratings"]
    (tmp_path / "input.toml").write_bytes(attached["input.toml"][0])
    fresh = ab.calculate(ab.load(tmp_path / "input.toml")).ratings
    assert (stored[0]["rf"], fresh[0].rf) == pytest.approx((1.535, 1.267), abs=5e-4)

    ran = adbox("check", BOOK)
    assert ran.status == 1 and "adbox_calc 0.1.0" in ran.out
    listed = re.findall(r"(?m)^  (.+): ([\d.]+) in the book, ([\d.]+) now$", ran.out)
    assert len(listed) == 16
    for (name, then, now), old, new in zip(listed, stored, fresh, strict=True):
        assert name == f"{old['vehicle']} {old['level']}"
        assert (float(then), float(now)) == pytest.approx((old["rf"], new.rf), abs=1e-3)
