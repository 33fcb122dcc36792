"""The bundled worksheet against the hand calculation, the package and its own printed equations."""

import base64
import json
from pathlib import Path

import pytest

import adbox_calc as ab
from adbox_calc.notation.blocks import Equation, Notice, Table, as_plain
from adbox_calc.worksheet.known import CalcError
from tests.support.readback import check_book
from tests.validation.test_appendix_b import PLACES, UNITS, VALUES
from tests.worksheet.running import appendix_b

pytestmark = pytest.mark.slow
# Where the worksheet's name is not the book's.
NAMES = {
    "B1.4 design truck moment per beam": "M_truck_mid",
    "B1.4 lane moment per beam": "M_lane_mid",
    "diaphragm moment": "M_dia",
    "flexure inventory at the critical point": "RF_M",
    "shear inventory at the critical section with 6 in spacing": "RF_V",
    "Service III inventory": "RF_service",
    "PL60T moment per beam with impact (last axle 19.0 kip)": "M_LL_I",
    "PL60T rating factor (last axle 19.0 kip)": "RF_permit_M",
    "cracking moment": "M_cr_I",
}


@pytest.fixture(scope="module")
def worked():
    return appendix_b()


def ratings(worked):
    names = ("inventory", "operating", "legal", "permit", "owners_permits")
    return {rating.label: rating for name in names for rating in worked.names[name]}


def departure(worked):
    notices = (block for block in worked.last.blocks if isinstance(block, Notice) and "departs" in block.title)
    return " ".join(item for notice in notices for item in notice.items)


def value(worked, row):
    name = row["quantity"]
    if name == "flexure inventory at midspan":
        cases = (d for block in worked.blocks if isinstance(block, Table) for d in block.defines)
        return next(case.value for case in cases if case.name == "RF_M_3")
    if " operating " in name:
        checks = ratings(worked)["HL-93 operating"].checks
        return next(check.rf for check in checks if name.startswith(check.effect))
    name = name if name in PLACES else f"{row['chapter']} {name}"
    return worked.names[NAMES.get(name, PLACES[name][1])]


@pytest.mark.parametrize("row", VALUES, ids=lambda row: f"{row['chapter']} {row['quantity']}")
def test_appendix_b_value(worked, row):
    last_digit = 10 ** -len(row["value"].partition(".")[2])
    assert value(worked, row) / UNITS[row["unit"]] == pytest.approx(float(row["value"]), rel=0.001, abs=last_digit)


def test_every_printed_equation_is_the_one_that_was_worked(worked):
    assert len(check_book(worked.blocks)) > 300
    assert departure(worked) == ""
    assert not [block for block in worked.blocks if isinstance(block, Equation) and block.outcome == "NOT OK"]


def inputs_of(bridge):
    """The input lines for a sample."""
    given = bridge._structure.common
    geometry, beam, strands, rebar, loads = given.geometry, given.beam, given.strands, given.rebar, given.loads
    outline, rating, (own,) = beam.outline(), given.rating, given.vehicles
    vehicle, bars = own.vehicle(), rebar.bars[0] if rebar.bars else None
    by_unit = {
        "inch": dict(
            L_total=geometry.total_span, e_end=geometry.end_offset, b_brg=geometry.bearing_width,
            W=geometry.total_width, W_barrier=geometry.barrier_width, b=outline.width, h=outline.height,
            t_tf=outline.top_flange, t_bf=outline.bottom_flange, t_w=outline.end_web, c_v=outline.chamfer,
            y_b=outline.centroid_height, t_s=given.deck.thickness if given.deck else 0, d_b=strands.diameter,
            y_layer=[layer.height for layer in strands.layers], y_s=bars.height if bars else 0,
            x_region=[0, *(region.until for region in rebar.stirrups[:-1])],
            s_region=[region.spacing for region in rebar.stirrups], t_ws=loads.surfacing_thickness,
            t_dia=beam.diaphragms[0].thickness, x_dia=[diaphragm.at for diaphragm in beam.diaphragms],
            s_axle=[b - a for a, b in zip(vehicle.positions, vehicle.positions[1:])],
        ),
        "inch**2": dict(A_g=outline.area, A_strand=strands.area),
        "inch**4": dict(I_g=outline.inertia),
        "ksi": dict(
            f_c=beam.concrete_strength, f_ci=beam.concrete_strength_at_transfer, f_pu=strands.tensile_strength,
            f_c_deck=given.deck.concrete_strength if given.deck else 4, f_y=rebar.yield_strength,
        ),
        "kip": dict(P_axle=list(vehicle.loads)),
        "deg": dict(theta_skew=geometry.skew),
        "klf": dict(w_b=12 * loads.barrier),
        "kcf": dict(w_ws=1728 * loads.surfacing_unit_weight),
        "": dict(
            N_b=geometry.beam_count, N_p=[layer.count for layer in strands.layers], strand_type=strands.type,
            corrosion=strands.corrosion, N_s=bars.count if bars else 0, N_v=rebar.stirrups[0].legs,
            stirrup_size=rebar.stirrups[0].size, r_beam=loads.extra_beam_weight / 100,
            r_barrier=loads.extra_barrier_weight / 100, NBI=rating.condition_rating, ADTT=rating.adtt,
            gamma_EV2=rating.live_load_factor["EV2"], gamma_EV3=rating.live_load_factor["EV3"],
            IM_PL=rating.impact["permit"] / 100, rated_beam=rating.beam, IM_permit=own.impact / 100,
            permit_type=own.permit, permit_name=own.name,
        ),
    }  # fmt: skip
    return {
        name: f"{value!r} * {unit}" if unit else repr(value)
        for unit, values in by_unit.items()
        for name, value in values.items()
    }


# 3 has no deck and no bars; 11 is an interior beam, here with enough strands to act as a T; in 14 a change of
# stirrups governs.
@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        ("sample-03", {}),
        ("sample-11", {"layers": [{"count": 15, "height": 2}, {"count": 14, "height": 4}], "adtt": 2700}),
        ("sample-14", {}),
    ],
)
def test_with_other_inputs_it_agrees_with_the_published_method(sample, changes):
    bridge = ab.load(sample).replace(service=["design", "permit"], **changes)
    worked = appendix_b(**inputs_of(bridge))
    own, calc = ratings(worked), ab.calculate(bridge)
    assert own.keys() == {rating.label for rating in calc.ratings} and departure(worked) == ""
    for rating in calc.ratings:
        for check in rating.checks:
            # A standard section's table rounds its modulus to four figures, where the worksheet divides.
            tabulated = check.effect == "concrete tension" and sample == "sample-14"
            (mine,) = (mine for mine in own[rating.label].checks if mine.name == check.name)
            assert mine.rf == pytest.approx(check.rf, abs=1e-3 if tabulated else 1e-7), (rating.label, check)
    assert (worked.names["C_f"] > 0) == (sample == "sample-11")


def test_a_changed_line_reaches_every_vehicle_and_the_cover(worked):
    changed = appendix_b(V_n="V_c")
    before, after = ratings(worked), ratings(changed)
    for label, rating in after.items():
        assert rating.checks[0].rf == before[label].checks[0].rf
        assert rating.rf < before[label].rf / 2 and rating.governing.effect == "shear"
    assert "changed or added: V_n." in departure(changed) and "17 of the 17" in departure(changed)
    title, *rest = changed.last.blocks
    stored = json.loads(base64.b64decode(title.attachments["results.json"]))["result"]["ratings"]
    assert stored[0]["rf"] == pytest.approx(after["HL-93 inventory"].rf)
    summary = [block for block in rest if isinstance(block, Table) and "Governed by" in block.header][1]
    assert as_plain(summary.rows[0][2]) == f"{after['HL-93 inventory'].rf:.3f}"
    assert any(isinstance(block, Notice) and block.title == "Posting" for block in rest)


@pytest.mark.parametrize(
    ("lines", "error", "words"),
    [
        ({"y_layer": "[2, 24] * inch"}, CalcError, "lower half of the beam; if not, use rating.ipynb"),
        ({"x_region": "[0, 31] * ft"}, CalcError, "starts before midspan"),
        ({"corrosion": '"sever"'}, ab.InputError, "strands.corrosion"),
        ({"f_ci": "8 * ksi"}, ab.InputError, "concrete_strength_at_transfer"),
        ({"f_c": "7 * ft"}, ab.InputError, "concrete_strength"),
    ],
)
def test_it_stops_on_a_bridge_that_it_does_not_cover(lines, error, words):
    with pytest.raises(error, match=words):
        appendix_b(**lines)


def test_the_readme_shows_what_its_cell_gives(worked):
    readme = (Path(__file__).parents[2] / "README.md").read_text("utf-8")
    (shown,) = (block for block in worked.blocks if getattr(block, "formula", "") == "strand_stress")
    for part in (*shown.substituted, *shown.results, shown.clause):
        assert part.replace(" ", "") in readme.replace(" ", "")
