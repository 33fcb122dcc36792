"""The questions that an engineer asks: why this number, why did it change, and how much can I add."""

import json

import pytest

import adbox_calc as ab
from adbox_calc.notation.blocks import Equation, Notice, Table
from adbox_calc.units import ft, inch, kcf, kip, kip_ft, ksi
from tests.support.bridges import sample
from tests.support.commands import adbox
from tests.support.readback import check_book

TYPED = dict(
    geometry=dict(
        total_span=48.3 * ft,
        end_offset=9 * inch,
        bearing_width=6 * inch,
        total_width=24 * ft,
        barrier_width=0 * ft,
        skew=12.5,
        beam_count=6,
    ),
    beam=dict(
        section="B21-48", concrete_strength=5.5 * ksi, concrete_strength_at_transfer=4 * ksi, unit_weight=0.15 * kcf
    ),
    strands=dict(
        type="low-relaxation",
        diameter=0.5 * inch,
        area=0.153 * inch**2,
        tensile_strength=270 * ksi,
        corrosion="severe",
        layers=[dict(count=19, height=1.75 * inch)],
    ),
    rebar=dict(yield_strength=60 * ksi, stirrups=[dict(until=24 * ft, size="#4", legs=2, spacing=6 * inch)]),
    loads=dict(barrier=0.08 * kip / ft, surfacing_thickness=2.5 * inch),
    rating=dict(condition_rating=6),
)


@pytest.fixture(scope="module")
def calc():
    return ab.calculate(ab.Bridge(**TYPED))


def test_a_typed_bridge_rates_as_its_file_does_and_inherits_nothing(calc, tmp_path):
    calc.bridge.save(tmp_path / "typed.toml")
    assert ab.calculate(ab.load(tmp_path / "typed.toml")).to_json() == calc.to_json()
    assert calc.bridge.deck is None and calc.bridge.beam.diaphragms == () and calc.bridge.bridge_id == ""


def test_a_typed_bridge_is_checked_as_a_file_is():
    with pytest.raises(ab.InputError) as refused:
        ab.Bridge(**TYPED | {"geometry": TYPED["geometry"] | {"total_span": 48 * kip}, "rating": None, "dek": {}})
    assert {problem.key for problem in refused.value.problems} == {"geometry.total_span", "rating", "dek"}
    with pytest.raises(ab.InputError, match="load"):
        ab.Bridge("sample-15")


def test_inputs_read_back_with_their_units(calc):
    bridge = calc.bridge
    assert bridge.geometry.total_span / ft == pytest.approx(48.3) and bridge.span / ft == pytest.approx(46.8)
    assert bridge.strands.layers[0].height / inch == pytest.approx(1.75) and bridge.geometry.skew == 12.5
    assert "geometry" in dir(bridge) and "total_span" in dir(bridge.geometry)
    assert "total_span = 48.3 ft" in repr(bridge.geometry)
    with pytest.raises(AttributeError, match="total_span"):
        _ = bridge.geometry.total_spam
    with pytest.raises(AttributeError, match="replace"):
        bridge.geometry.skew = 20


def test_an_input_that_differs_among_the_beams_is_not_guessed(calc):
    bridge = calc.bridge.replace(exterior={"beam": {"concrete_strength": "6 ksi"}})
    assert bridge.beam.section == "B21-48"
    with pytest.raises(AttributeError, match="differs among exterior beam; interior beam"):
        _ = bridge.beam.concrete_strength


def defined(page):
    equations = [block.defines for block in page.blocks if isinstance(block, Equation) and block.defines]
    return equations, [one for block in page.blocks if isinstance(block, Table) for one in block.defines]


def test_explain_gives_only_what_leads_to_a_symbol(calc):
    page = calc.explain("M_n")
    equations, givens = defined(page)
    names = {one.name for one in (*equations, *givens)}
    assert equations[-1].name == "M_n" and {"f_ps", "d_p", "f_pu"} <= names and not {"g_m", "M_DC", "V_s"} & names
    assert equations[-1].value / 12 == pytest.approx(calc.flexure.M_n / kip_ft)


@pytest.mark.slow
def test_explain_follows_a_rating_back_to_the_inputs(calc):
    page = calc.explain("RF", "SU7", effect="flexure", beam="interior")
    equations, _ = defined(page)
    (check,) = [c for c in calc.rating("SU7").checks if (c.effect, c.beam) == ("flexure", "interior")]
    assert equations[-1].value == pytest.approx(check.rf) and len(check_book(page.blocks)) > 30


def test_explain_shows_an_override_and_refuses_what_it_lacks(calc):
    given = ab.calculate(calc.bridge.override(d_p=18.9 * inch, reason="Cored"))
    assert [block.title for block in given.explain("M_n").blocks if isinstance(block, Notice)] == ["Override"]
    with pytest.raises(ab.InputError, match="M_n"):
        calc.explain("Mn")
    with pytest.raises(ab.InputError, match="flexure"):
        calc.explain("RF", effect="torsion")


@pytest.mark.slow
def test_a_companion_explains_and_reads_its_inputs_too():
    calc = ab.calculate(ab.load("steel-box-example"))
    equations, _ = defined(calc.explain("RF_op", calc.ratings[1].vehicle, "operating"))
    assert equations[-1].value == pytest.approx(calc.ratings[1].rf)
    assert calc.bridge.project.bridge_id == calc.bridge.bridge_id


def test_compare_prices_each_input(calc):
    paved = calc.bridge.replace(surfacing_thickness=4.25 * inch)
    both = paved.replace(condition_rating=4, total_span="579.6 in")
    comparison = ab.compare(calc, both)
    assert set(comparison.inputs) == {"loads.surfacing_thickness", "rating.condition_rating"}
    before, between, after = (ab.calculate(bridge).rating("SU7").rf for bridge in (calc.bridge, paved, both))
    assert comparison.ratings["SU7 legal"] == pytest.approx((before, after))
    assert [moves["SU7 legal"] for moves in comparison.shares.values()] == pytest.approx(
        [between - before, after - between]
    )


@pytest.mark.slow
def test_the_shares_of_two_unlike_bridges_sum_to_the_change():
    comparison = ab.compare("sample-03", sample(15, "aashto"))
    a, b = comparison.ratings["Type 3 legal"]
    assert sum(moves["Type 3 legal"] for moves in comparison.shares.values()) == pytest.approx(b - a)
    assert "beam.section" in comparison.inputs


def test_the_command_compares_a_released_book_with_a_file(tmp_path):
    book = "tests/released/format-1/keyed-web.pdf"
    same = adbox("compare", book, book)
    assert same.status == 0 and "The inputs are the same" in same.out
    sample().save(tmp_path / "new.toml")
    shares = json.loads(adbox("compare", book, tmp_path / "new.toml", "--json").out)["shares"]
    assert shares[0]["input"] == "A's book, rated by this version"
    assert adbox("compare", "sample-15", "steel-box-example").status == 2


@pytest.mark.parametrize("vehicle", ["SU7", None])
def test_solve_finds_the_surfacing_that_the_bridge_just_carries(calc, vehicle):
    def factor(thickness):
        rated = ab.calculate(calc.bridge.replace(surfacing_thickness=thickness))
        return rated.rating(vehicle).rf if vehicle else min(r.rf for r in rated.ratings if r.level == "legal")

    thickness = ab.solve(calc.bridge, "surfacing_thickness", vehicle=vehicle)
    assert 1 - 1e-9 <= factor(thickness) < 1.0001
    assert "at most" in thickness.working.html()


def test_solve_gives_a_whole_number_for_a_count(calc):
    poor = ab.calculate(calc.bridge.replace(condition_rating=4)).rating("SU7").rf
    assert ab.solve(calc.bridge, "condition_rating", "SU7", rf=poor + 0.01) == 5


@pytest.mark.parametrize(
    ("key", "rf", "words"),
    [
        ("humidity", 9, "there is no answer: with humidity from 0 % to 100 %"),
        ("section", 1, "holds no number"),
        ("deck.thickness", 1, "not an input of this bridge"),
        ("surfacing_thicknes", 1, "surfacing_thickness"),
        ("skew", "high", "rf"),
    ],
)
def test_solve_says_when_it_has_no_answer(calc, key, rf, words):
    with pytest.raises(ab.InputError, match=words):
        ab.solve(calc.bridge, key, "SU7", rf)
