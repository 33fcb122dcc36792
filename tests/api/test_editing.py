"""A changed bridge keeps the comments and the layout of its file."""

import pytest
import tomli

import adbox_calc as ab
from adbox_calc.box_beam.inputs.editing import as_toml
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.errors import InputError
from adbox_calc.reading.source import Source

TEXT = "# From the 1998 plans\n" + SAMPLES["sample-15"].read_text("utf-8").replace('"62 ft"', '"62 ft"  # taped in May')


def test_only_the_changed_line_differs():
    bridge = ab.load(Source(TEXT, "b.toml")).replace(total_span="62.5 ft")
    assert bridge.to_toml() == TEXT.replace('"62 ft"', '"62.5 ft"')


def test_another_method_keeps_the_comments_of_a_file_that_needs_mending():
    bridge = ab.load(Source(TEXT.replace('"62 ft"', "“62 ft”"), "b.toml"), method="aashto")
    assert bridge.to_toml() == TEXT.replace('"adbox"', '"aashto"')


@pytest.mark.parametrize(
    "changes",
    [
        {"span": "70 ft"},
        {"deck": None, "section": "B27-48"},
        {"method": "aashto", "damage": {"stirrup_loss": [{"start": 0, "end": 6, "loss": 25}]}},
        {"layers": [{"count": 18, "height": 2}]},
        {"vehicles": [{"name": "Crane", "loads": [20, 30], "spacings": [4.5]}]},
        {"notes": 'Beam A:\nsee\nnotes.pdf, 5" deep'},
    ],
    ids=str,
)
def test_each_kind_of_change_keeps_the_comments(changes):
    edited = ab.load(Source(TEXT, "b.toml")).replace(**changes).to_toml()
    assert edited.startswith("# From the 1998 plans") and "# taped in May" in edited


@pytest.mark.parametrize(
    "text", ["a.x = 1\nb = 2\na.y = 3\n", "a = {x = 1, y = 3}\n", "[a.z]\nq = 1\n[c]\n[a]\nx = 1", "[[a]]\nx = 1\n", ""]
)
def test_any_layout_gives_the_wanted_values(text):
    data = {"a": {"x": True, "z": {"w": [{"n": 1}, {"n": 2}]}, "s": "P:\\new\nsee\nnotes.pdf"}, "b": [1.5]}
    edited = as_toml(data, Source(text, "b.toml"))
    assert tomli.loads(edited) == Source(edited, "b.toml").toml() == data


def test_a_value_that_no_file_can_hold_is_refused():
    with pytest.raises(InputError, match="cannot stand in a bridge file"):
        ab.load("sample-15").replace(skew=object())
