"""A new check and a new owner, from outside the package, reach the rating, the JSON and the book."""

import pytest

import adbox_calc as ab
from adbox_calc.publish.pdf import compile_book
from adbox_calc.units import ft, kip, kip_ft
from tests.support.bridges import undrawn_blocks
from tests.support.commands import adbox, sheets


class ProvenMoment(ab.Check):
    effect = "proven moment"

    def limit_state(self, member, load):
        return "Service I" if load.level == "legal" else None

    def rating_factor(self, sheet, at):
        M_test = sheet.constant("M_test", 800 * kip_ft, "Moment carried in the load test", "test report")
        return sheet(ab.formulas.rating_factor, M_test, at.dead.M_DC, at.M_LL)


class ProvenShear(ab.Check):
    effect, uses_shear = "proven shear", True

    def limit_state(self, member, load):
        return "Service I"

    def rating_factor(self, sheet, at):
        return sheet(ab.formulas.rating_factor, sheet.constant("V_test", 70 * kip, "Shear"), at.dead.V_DC, at.V_LL)


COUNTY = """name = "The county"
legal = ["Type 3"]
[[vehicles]]
name = "Log truck"
loads = [32, 61, 61, 59, 59]
spacings = [13, 4.5, 9, 4.5]
"""


def words_of(pdf):
    return " ".join(" ".join(sheets(pdf)).split())


def with_profile(folder, profile=COUNTY, **changes):
    (folder / "county.toml").write_text(profile)
    plain = ab.load("sample-15").replace(live_load_factor=None).replace(**changes)
    (folder / "creek.toml").write_text('profile = "county.toml"\n' + plain.to_toml())
    return ab.load(folder / "creek.toml")


def test_a_new_check(tmp_path):
    bridge = ab.load("sample-15").with_checks(ProvenMoment()).replace(skew=12.3)
    calc = ab.calculate(bridge)
    steps, su7 = calc.work("SU7", effect="proven moment"), calc.rating("SU7")
    assert su7.governing.effect == "proven moment" and 25 < su7.governing.x_ft < 35
    assert su7.rf == pytest.approx((800 * kip_ft - steps.M_DC) / steps.M_LL)
    (printed,) = (rating for rating in calc.to_json()["ratings"] if rating["vehicle"] == "SU7")
    assert printed["governing"]["effect"] == "proven moment" and calc.posting.blocks
    assert "proven moment" not in [check.effect for check in calc.rating("PL60T").checks]
    assert "Moment carried in the load test" in words_of(compile_book(calc.legal.blocks))
    ab.write_book(bridge, tmp_path / "book.pdf", "summary")
    assert "proven moment" in words_of(tmp_path / "book.pdf")
    checked = adbox("check", tmp_path / "book.pdf")
    assert "could not repeat" in checked.out and "proven moment" in checked.out


def test_a_new_check_of_shear_starts_at_the_critical_section():
    calc = ab.calculate(ab.load("sample-15", "aashto").with_checks(ProvenShear()))
    steps = calc.work("PL60T", effect="proven shear")
    assert 60 - steps.x / ft == pytest.approx(calc.shear_point.x_v / ft)
    assert steps.RF == pytest.approx((70 * kip - steps.V_DC) / steps.V_LL)


def test_what_is_not_a_new_check_is_refused():
    with pytest.raises(ab.InputError, match="is not a check"):
        ab.load("sample-15").with_checks(ProvenMoment)
    with pytest.raises(ab.InputError, match="effect of another check"):
        ab.load("sample-15").with_checks(ProvenMoment(), ProvenMoment())


def test_a_new_owner(tmp_path):
    bridge = with_profile(tmp_path)
    calc = ab.calculate(bridge)
    assert [rating.vehicle for rating in calc.ratings if rating.level == "legal"] == ["Type 3", "Log truck"]
    own = {"name": "Same", "loads": [32, 61, 61, 59, 59], "spacings": [13, 4.5, 9, 4.5]}
    as_permit = ab.load("sample-15").replace(vehicles=[own], live_load_factor={"Same": 1.45})
    assert calc.rating("Log truck").rf == pytest.approx(ab.calculate(as_permit).rating("Same").rf)
    result = calc.to_json()
    assert result["profile"] == "The county" and result["posting"]["vehicles"][1]["status"] == "posted"
    assert all(words in repr(undrawn_blocks(calc)) for words in ("Safe posting load", "13, 4.5, 9, 4.5"))
    ab.write_book(bridge, tmp_path / "book.pdf", "summary")
    assert "Log truck" in words_of(tmp_path / "book.pdf")
    (tmp_path / "county.toml").unlink()
    assert "The results still hold" in adbox("check", tmp_path / "book.pdf").out


def test_the_bridge_file_comes_before_the_profile(tmp_path):
    profile = COUNTY + '[[load_factors]]\nvehicles = ["type 3", "log truck"]\nfactor = 1.2\n'
    calc = ab.calculate(with_profile(tmp_path, profile, live_load_factor={"Type 3": 1.6}))
    assert (calc.work("Type 3").gamma_LL, calc.work("Log truck").gamma_LL) == (1.6, 1.2)


def test_a_profile_is_saved_beside_its_bridge(tmp_path):
    (tmp_path / "elsewhere").mkdir()
    with_profile(tmp_path).replace(skew=7.7).save(tmp_path / "elsewhere" / "copy.toml")
    assert ab.calculate(ab.load(tmp_path / "elsewhere" / "copy.toml")).rating("Log truck").rf < 1


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"Type 3"', '"Type 9"', r'in county.toml, legal\[1\]: "Type 9"'),
        ('"Type 3"', '"EV3"', "both or neither"),
        ("Log truck", "SU7", "is a standard vehicle"),
        ("13, 4.5,", "13,", "has 3 entries. Allowed: 4"),
        ("legal =", "leagl =", "unknown key"),
    ],
)
def test_a_bad_profile_is_refused(tmp_path, old, new, words):
    with pytest.raises(ab.InputError, match=words):
        with_profile(tmp_path, COUNTY.replace(old, new))
