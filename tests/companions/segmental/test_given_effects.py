"""A girder's given force effects, held against statics and against each other."""

import pytest
from pytest import approx

from tests.companions.segmental.girders import FORCES, PUBLISHED, Girder, rating

N, M, V = "axial (kip)", "moment (kip-ft)", "shear (kip)"
DEAD = ("DC", "DW", "EL", "P", "CR", "SH", "TU", "TG")
LIVE = {row["load"] for row in Girder(FORCES).rows} - set(DEAD)


def web(shears, **keys):
    """One section under shear alone, in two lanes."""
    girder = Girder(FORCES, "Near pier")
    shears = {"HL-93 truck": -67, "HL-93 tandem": -48, "HL-93 lane": -61} | shears
    without = [load for load in (*DEAD, "FR", "torsion") if load not in shears]
    girder.file |= {"lanes": {"striped": 2, "design": 2}, "every_section": {}, "vehicles": [], "rating": {}}
    girder.file["sections"] = [{"name": "A", "webs": 2, "without": without, **keys}]
    girder.rows = [{"section": "A", "load": load, V: shear} for load, shear in shears.items()]
    return girder


def permit(shear):
    keys = {"condition_rating": 7, "phi_shear": 0.85, "shear_resistance": 1000, "span_over_200_ft": False}
    girder = web({"DC": -1100, "P": 0, "T160": shear}, checks=["shear"], **keys)
    girder.file["vehicles"] = [{"name": "T160", "level": "permit", "crossings": ["mixed"]}]
    return girder


def restrained(prestress, creep):
    keys = {"concrete_strength": 6.5, "area": 80, "inertia": 900, "first_moment": 122, "web_thickness": 16}
    girder = web({"DC": -1400, "P": 310, "CR": 0}, checks=["principal tension"], **keys)
    return girder.change("P", {N: prestress}).change("CR", {N: creep})


def scaled(loads, column, factor, place="Near pier"):
    girder = Girder(FORCES, place)
    for row in girder.rows:
        if row["load"] in loads and row[column]:
            row[column] = factor * float(row[column])
    return girder


def test_a_permit_of_the_other_sign_is_not_taken_as_zero():
    assert permit(-136).rf("T160 mixed", "web shear") == approx(0.727, abs=5e-4)
    assert "shear of T160 and that of HL-93 lane have opposite signs" in permit(136).refusal()


def test_a_permit_of_zero_is_named_as_missing():
    assert "the negative shear of T160 at A" in permit(0).warnings()
    assert not rating(permit(0).calculate().to_json(), "T160 mixed")["complete"]


@pytest.mark.parametrize(("prestress", "creep"), [(8000, -1200), (6800, 0), (6800, 500)])
def test_restraint_takes_from_the_prestress_and_never_adds(prestress, creep):
    girder = restrained(prestress, creep)
    assert girder.rf("HL-93 inventory", "principal tension") == approx(0.6025, abs=1e-4)
    assert girder.calculate().principal_tension.blocks


def test_a_web_in_net_tension_is_refused():
    assert "axial tension of 200 kip" in restrained(1000, -1200).refusal()


def test_a_stress_that_has_its_unit_is_read_as_given():
    girder = Girder(FORCES, "Near pier")
    assert girder.at(flexural_tension="0.8 ksi").rf("HL-93 inventory", "web shear") == approx(0.855, abs=5e-4)
    assert girder.at(flexural_tension="0.8 ksf").rf("HL-93 inventory", "web shear") == approx(1.408, abs=5e-4)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"flexural_tension": 0.8}, 'Did you mean "0.8 ksi"?'),
        ({"flexural_tension": "0.8"}, 'Did you mean "0.8 ksi"?'),
        ({"axial_stress": 1.0}, 'Did you mean "1 ksi"?'),
        ({"axial_stress": 1000}, 'Did you mean "1000 psi"?'),
        ({"negative_moment_resistance": 98000 * 12}, "more than this concrete can carry"),
        ({"webs": 3, "web_share": 0.25}, "Allowed: 0.33 to 1"),
    ],
)
def test_refused(keys, words):
    assert words in Girder(FORCES, "Near pier").at(**keys).refusal()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ((LIVE, V, -1), "no live load has the sign of the shear of DC"),
        ((["DC", "DW"], V, -1), "no live load has the sign of the shear of DC"),
        ((["DC"], M, -1, "Slab centre"), "no live load has the sign of the moment of DC"),
        ((["DW"], V, -1), "shear of DC and that of DW have opposite signs"),
        ((["SU4"], V, -1), "the negative shear of SU4 at Near pier"),
        ((["HL-93 lane"], V, 0), "the negative shear of HL-93 lane at Near pier"),
        ((["T160"], V, 0.5), "the shear of T160, -68 kip, is out of proportion"),
        ((["T160"], V, 1.5), "is more than its weight in one lane"),
        ((LIVE, V, 0.5), "the shear of DC is 1080 kip, where the area"),
        ((LIVE, M, 1 / 12), "the moment of DC is 46000 kip-ft, where the area"),
        ((["DC"], V, 0.1), "the shear of DC is 108 kip, where the area"),
        ((["0.2 klf lane"], M, 0.3), "is not 0.2/0.64"),
    ],
)
def test_warned_of(change, words):
    assert words in scaled(*change).warnings()


def test_a_web_stress_that_only_relieves_is_warned_of():
    girder = Girder(PUBLISHED, "C.3").change("permanent", {"web stress (ksf)": -61.73})
    assert "no live load has the sign of the web stress of permanent" in girder.warnings()


@pytest.mark.parametrize("name", [FORCES, PUBLISHED])
def test_the_examples_raise_no_doubt(name):
    warnings = Girder(name).warnings()
    assert "Check the input" not in warnings and "Missing" not in warnings
