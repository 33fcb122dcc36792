"""From what an inspector saw to lost strands."""

import re
from pathlib import Path

import pytest
from pytest import approx

import adbox_calc as ab
from adbox_calc.box_beam.bonds import StrandLoss, by_bond, parts
from adbox_calc.box_beam.inspection.findings import counted_over, findings
from adbox_calc.notation.blocks import Table, as_plain
from adbox_calc.prestressed.development import Bond
from adbox_calc.units import ft, inch
from tests.inventory import tables
from tests.support.bridges import factor, inspected, sample
from tests.support.commands import adbox

RULE_FILE = """summed_within = 0
rules = [{ name = "Owner's", kind = "exposed-strand", loss = "50 %", beside = "4 in" }]
"""


def seen(kind="exposed-strand", across=5, start=28, end=30, **more):
    return {"beam": 1, "kind": kind, "across": across, "start": start, "end": end, **more}


def found(bridge):
    return findings(bridge._structure.beams[0])


def lost(bridge):
    """By (layer, place across): the percentage lost, and the number of the rule."""
    return {(s.layer, s.across): (by.rule.loss, by.number) for s, by in found(bridge)[0].removals}


# Layer 1 lies at 5, 7, ... 43 in, 2 in up; layer 2 at 3, 5, 43 and 45 in, 4 in up.
@pytest.mark.parametrize(
    ("observation", "expected"),
    [
        (seen(across=9), {(1, 7): (25, 2), (1, 9): (100, 1), (1, 11): (25, 2)}),
        (seen(unsound=True), {(1, 5): (100, 1), (1, 7): (100, 3), (2, 3): (100, 3), (2, 5): (100, 3)}),
        (seen("broken-strand", 3, layer=2), {(2, 3): (100, 4)}),
        (seen("lengthwise-crack"), {(1, 5): (100, 5), (2, 5): (100, 5), (1, 7): (25, 6)}),
        (seen("lengthwise-crack", 24), {(1, 21): (25, 6), (1, 23): (100, 5), (1, 25): (100, 5), (1, 27): (25, 6)}),
        (seen("spall", 0, across_to=6, depth=4), {(1, 5): (100, 7), (2, 3): (100, 7), (2, 5): (100, 7)}),
        (seen("spall", 20, across_to=22, depth=1, unsound=True), {(1, z): (100, 8) for z in (19, 21, 23)}),
        (seen("exposed-stirrup", 40, across_to=48), {(1, 41): (100, 9), (1, 43): (100, 9)}),
    ],
)
def test_the_default_rules(observation, expected):
    assert lost(inspected(observation)) == expected


@pytest.mark.parametrize("method", ["aashto", "lfr"])
def test_whole_strands_rate_as_the_same_count_does(method):
    by_place = inspected(seen("broken-strand", across_to=9), method=method)
    by_count = inspected(method=method, lost_strands=[{"layer": 1, "count": 3, "start": 28, "end": 30, "beam": 1}])
    one, other = (ab.calculate(bridge).ratings[0] for bridge in (by_place, by_count))
    assert [check.rf for check in one.checks] == approx([check.rf for check in other.checks])
    assert one.rf < one.intact_rf and one.governing.beam_numbers == (1,)


def test_four_quarters_rate_as_one_strand():
    quarter = {"rules": [{"name": "broken strand", "kind": "broken-strand", "loss": 25}]}
    four = inspected(seen("broken-strand", across_to=11), inspection_rules=quarter)
    assert set(lost(four).values()) == {(25, 4)}
    assert factor(four) == approx(factor(inspected(seen("broken-strand"))))


def test_of_two_losses_on_a_strand_the_greater_counts():
    layer = inspected()._structure.common.strands.layers[0]
    losses = [StrandLoss(1, 0.25, (100, 200)), StrandLoss(1, 1.0, (150, 160)), StrandLoss(2, 0.25, (100, 200))]
    expected = {Bond(0, ()): 18.75, Bond(0, ((100, 200),)): 0.5, Bond(0, ((150, 160),)): 0.75}
    assert by_bond(parts(layer, [], losses)) == expected


@pytest.mark.parametrize(("numbers", "debonded"), [({}, 0), ({"numbers": [1, 20]}, 72)])
def test_a_lost_strand_is_a_bonded_one_unless_the_file_says_otherwise(numbers, debonded):
    typed = {"count": 20, "height": 2, "spacing": 2, "debonded": [{"count": 2, "length": 6, **numbers}]}
    layer = inspected(layers=[typed])._structure.common.strands.layers[0]
    groups = by_bond(parts(layer, [], [StrandLoss(1, 1.0, (10, 20))]))
    assert groups[Bond(debonded, ((10, 20),))] == 1 and sum(groups.values()) == 20


def test_damage_within_two_development_lengths_adds_up():
    left, right = seen("broken-strand", across_to=7, start=15, end=16), seen("broken-strand", 41, across_to=43)
    calc = ab.calculate(inspected(left, right))
    assert (
        calc.deterioration.l_sum / inch == approx(2 * calc.flexure.l_d1 / inch) and calc.deterioration.l_sum > 15 * ft
    )
    together = inspected(right, left | {"start": 28, "end": 30})
    assert factor(inspected(left, right), "flexure") == approx(factor(together, "flexure"), rel=1e-4)
    apart = inspected(left, right, inspection_rules={"summed_within": 0})
    assert factor(apart, "flexure") > 1.05 * factor(together, "flexure")
    every = found(apart)
    assert [counted_over(one, every, 13 * 12) for one in every] == [(15 * 12, 29 * 12), (15 * 12, 30 * 12)]
    assert [counted_over(one, every, 11 * 12) for one in every] == [(15 * 12, 16 * 12), (28 * 12, 30 * 12)]


def test_an_observation_that_removes_nothing_says_so():
    calc = ab.calculate(inspected(seen("spall", 20, across_to=30, depth=1)))
    assert "Observation 1 (spall) removes no strand: no rule for it reaches a strand." in " ".join(calc.warnings)
    cells = [
        as_plain(cell) for b in calc.deterioration.blocks if isinstance(b, Table) for row in b.rows for cell in row
    ]
    assert "Nothing: no rule for it reaches a strand" in cells
    assert calc.ratings[0].rf == approx(calc.ratings[0].intact_rf)


def test_a_rule_file_stands_in_place_of_the_default_and_is_kept_with_the_bridge(tmp_path):
    assert "default rules, which are unconfirmed" in " ".join(ab.calculate(inspected(seen())).warnings)
    text = inspected(seen(), seen("lengthwise-crack"))._source.text
    (tmp_path / "owner.toml").write_text(RULE_FILE)
    (tmp_path / "bridge.toml").write_text(text + '\n[inspection_rules]\nrule_file = "owner.toml"\n')
    bridge = ab.load(tmp_path / "bridge.toml")
    assert lost(bridge) == {(1, z): (50, 1) for z in (5, 7, 9)}
    warnings = " ".join(ab.calculate(bridge).warnings)
    assert "default rules" not in warnings and "Observation 2 (lengthwise crack) removes no strand: no rule" in warnings
    assert bridge._source.files == {"owner.toml": RULE_FILE.encode()}

    (tmp_path / "owner.toml").write_text(RULE_FILE.replace("50 %", "150 %"))
    with pytest.raises(ab.InputError, match=r"inspection_rules.rule_file: in owner.toml, rules\[1\].loss"):
        ab.load(tmp_path / "bridge.toml")


def test_a_row_of_an_inventory_rates_as_the_file_does(tmp_path):
    cells = {
        "method": "aashto",
        "strands.layers": "20, 2 in, spacing = 2 in; 4, 4 in, across = (3; 5; 43; 45)",
        "damage.observed": "28 ft, 30 ft, 1, lengthwise crack, 5 in; 28, 30, 1, spall, 20, across_to = 30, depth = 1",
        "damage.bends_sideways": "1",
    }
    table = tables.write(tmp_path / "bridges.csv", tables.bridge("A", cells))
    assert adbox("batch", table, "-j", 1, "-o", tmp_path / "rated.csv").status == 0
    first = tables.read(tmp_path / "rated.csv")[0]
    assert float(first["rf"]) == approx(factor(inspected(seen("lengthwise-crack"), bends_sideways=1)))
    assert "Observation 2 (spall) removes no strand" in first["warnings"]


def test_the_manual_lists_the_default_rules():
    page = (Path(__file__).parents[2] / "docs" / "inspection.md").read_text("utf-8")
    for _, rule, _ in inspected(seen())._structure.beams[0].inspection_rules.rules:
        kind = rule.kind.replace("-", " ") + (", if unsound" if rule.only_unsound else "")
        reach = "|".join(f" {inches:g} in " if inches else " " for inches in (rule.beside, rule.above))
        assert f"| {rule.name} | {kind} |{reach}| {rule.loss:g} % |" in page


def test_a_new_span_moves_the_observations():
    (finding,) = found(inspected(seen()).replace(span=45 * ft))
    assert (finding.seen.start, finding.seen.end) == approx((21 * 12, 22.5 * 12))


@pytest.mark.parametrize(
    ("observation", "words"),
    [
        (seen(across=6), "observed[1].across: 6 in is at no strand. Allowed: a place such as 5 in or 7 in."),
        (seen(across=50), "50 in is off the beam"),
        (seen(across_to=3), "3 in is left of across"),
        (seen(layer=3), "3 is not a layer"),
        (seen(depth=1), "Allowed: for a spall only"),
        (seen("spall", across_to=9), "depth: is missing"),
        (seen(beam="exterior"), "by number from the left"),
        (seen(beam=9), "names a beam that the bridge lacks"),
        (seen(beam=3), "is not rated, so its damage would be missed"),
        (seen(end=70), "70 ft is off the beam"),
    ],
)
def test_bad_observations(observation, words):
    with pytest.raises(ab.InputError, match=re.escape(words)):
        inspected(observation)


def test_observations_need_places_and_a_method_that_searches():
    with pytest.raises(ab.InputError, match="give spacing or across to strands.layers 1, 2"):
        sample(15, "aashto", observed=[seen()])
    with pytest.raises(ab.InputError, match="cannot rate"):
        inspected(seen(), method="adbox")
