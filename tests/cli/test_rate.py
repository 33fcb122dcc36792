import json

import pytest

from tests.support.bridges import AWKWARD_NAME, sample
from tests.support.commands import adbox


def test_json_keeps_to_format_1():
    ran = adbox("rate", "sample-15", "--json")
    result = json.loads(ran.out)
    assert (ran.status, result["format"], result["bridge_id"], result["method"]) == (0, 1, "Sample 15", "adbox")
    first = result["ratings"][0]
    assert (first["vehicle"], first["level"], first["tons"]) == ("HL-93", "inventory", None)
    assert [tuple(check.values()) for check in first["checks"]] == [
        (state, effect, "exterior", pytest.approx(x, abs=1e-3), pytest.approx(rf, abs=1e-5))
        for state, effect, x, rf in (
            ("Strength I", "flexure", 32.333, 2.03208),
            ("Strength I", "shear", 4.0, 2.44888),
            ("Service III", "concrete tension", 30.0, 2.22302),
        )
    ]
    assert list(first["checks"][0]) == ["limit_state", "effect", "beam", "x_ft", "rf"]
    assert all(rating["rf"] == min(check["rf"] for check in rating["checks"]) for rating in result["ratings"])
    assert ran.err == "".join(f"warning: {warning}\n" for warning in result["warnings"])


def test_the_table_names_the_method_and_keeps_the_user_s_text(tmp_path):
    sample(bridge_id=f"[red]{AWKWARD_NAME}").save(tmp_path / "b.toml")
    ran = adbox("rate", tmp_path / "b.toml", "--method", "aashto")
    assert ran.status == 0
    assert f"[red]{AWKWARD_NAME}" in ran.out and "Method: AASHTO LRFR" in ran.out and "1.986" in ran.out


def test_a_bridge_that_rates_under_one_is_still_a_success(tmp_path):
    sample(layers=[{"count": 7, "height": 2}]).save(tmp_path / "weak.toml")
    ran = adbox("rate", tmp_path / "weak.toml")
    assert ran.status == 0 and "Posting is required" in ran.out


def test_bad_input_names_the_file_and_every_problem(tmp_path):
    path = tmp_path / "bad.toml"
    path.write_text(sample().to_toml().replace('"24 deg"', '"70 deg"').replace("humidity", "humidty"))
    ran = adbox("rate", path, "--json")
    assert (ran.status, ran.out) == (2, "")
    assert [line.split(": ")[1:3] for line in ran.err.splitlines()] == [
        [str(path), "losses.humidty"],
        [str(path), "geometry.skew"],
    ]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["rate", "sample-19"], "no such file or bundled example"),
        (["rate", "."], "is not a file"),
        (["rate", "sample-15", "--method", "brr"], '"aashto", "adbox"'),
        (["envelope", "--span", "-4", "--vehicle", "SU9"], "SU9"),
        (["envelope", "--span", "60", "--loads", "8", "32"], "spacings"),
        (["book", "sample-15", "-o", "nowhere/book.pdf"], "there is no folder nowhere"),
        (["book", "sample-15", "-o", "bridge.toml"], "ends in .pdf"),
        (["book", "sample-15", "--form", "long"], '"standard", "summary", "full"'),
        (["check", __file__], "is not a PDF"),
    ],
)
def test_bad_arguments_exit_with_2(arguments, words):
    ran = adbox(*arguments)
    assert ran.status == 2 and words in ran.err


def test_envelope():
    result = json.loads(adbox("envelope", "--span", "65.5", "--vehicle", "Type 3-3", "--json").out)
    assert list(result) == ["x_ft", "moment_kip_ft", "shear_kip", "negative_moment_kip_ft", "negative_shear_kip"]
    assert [column[5] for column in result.values()][:3] == pytest.approx([32.04, 658.02, 16.74], abs=0.01)
    assert "806.53" in adbox("envelope", "--span", "60'", "--loads", 8, 32, 32, "--spacings", 14, 14).out
