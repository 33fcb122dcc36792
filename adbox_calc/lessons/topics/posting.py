"""Lesson 6: legal loads, permits and posting."""

from typing import Any

from adbox_calc.agencies.vehicle_keys import PERMITS
from adbox_calc.book.drafting import SMALL
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.formulas.lrfd.distribution import single_lane_factor
from adbox_calc.formulas.mbe import rating as f
from adbox_calc.formulas.statics import loads
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.givens import Givens, given
from adbox_calc.lessons.playground import Pick, Slider
from adbox_calc.lessons.samples import values, varied
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.units import NONE, RATING, TON, Value
from adbox_calc.publish.figures import BLUE, DECK, INK, RED, canvas, finish
from adbox_calc.rating.posting import Posted
from adbox_calc.rating.results import Rating
from adbox_calc.units import ton

SHOWN, POOR, FAIR = 11, 4, 5
_COLUMN: dict[str, Any] = {"ha": "right", "va": "center", "size": SMALL}
CONTROLS = {
    "condition": Slider("Condition rating", POOR, 3, 9),
    "adtt": Slider("Trucks a day, one way", 5000, 100, 6000, 100),
    "wearing_surface": Slider("Wearing surface, in", 2.5, 0.0, 10.0, 0.5),
    "permit": Pick("Permit", "routine", PERMITS.names),
}


def rated(condition: int, adtt: int, wearing_surface: float, permit: str) -> BoxBeamCalculation:
    rating = {"condition_rating": condition, "adtt": adtt, "permit": permit}
    return varied(SHOWN, rating=rating, surfacing_thickness=wearing_surface, vehicles=None)


def _outcome(vehicle: Posted) -> str:
    return {"posted": f"post {vehicle.safe_load_tons}", "barred": "barred"}.get(vehicle.status, "")


def _verdict(permit: Rating) -> str:
    if permit.rf < 1:
        return "refused"
    return "may cross" if permit.holds else "void"


def draw(condition: int, adtt: int, wearing_surface: float, permit: str) -> Figure:
    calc = rated(condition, adtt, wearing_surface, permit)
    ratings, legal = [r for r in calc.ratings if r.tons is not None], calc._outcome.posting.vehicles
    names = [r.vehicle for r in ratings]
    with canvas(3.1, layout=None) as figure:
        margins = {"left": 0.1, "right": 0.98, "top": 0.98, "bottom": 0.14, "wspace": 0.08}
        left, right = figure.subplots(1, 2, sharey=True, gridspec_kw=margins)
        left.barh(names, [r.rf for r in ratings], 0.7, color=[RED if r.rf < 1 else BLUE for r in ratings])
        for row, r in enumerate(ratings):
            left.text(0.99, row, text.rating(r.rf), transform=left.get_yaxis_transform(), **_COLUMN)
        left.axvline(1, color=INK, lw=0.7, ls="--", zorder=0)
        reach = [r.rf for r in ratings]
        left.set(xlabel="Rating factor", xlim=(min(0, *reach), max(2, 1.2 * max(reach))))
        left.set(ylim=(len(names) - 0.4, -0.6))
        weights = right.barh(names, [r.load.vehicle.weight / TON.scale for r in ratings], 0.7, color=DECK)
        safe = [v.weight_tons if v.safe_load_tons is None else v.safe_load_tons for v in legal]
        right.barh(names[: len(legal)], safe, 0.35, color=[RED if v.rf < 1 else BLUE for v in legal])
        verdicts = [_verdict(r) for r in ratings[len(legal) :]]
        right.bar_label(weights, [*map(_outcome, legal), *verdicts], padding=3, size=SMALL)
        right.set(xlabel="Gross weight (pale) and safe load, tons", xlim=(0, 82))
        right.tick_params(left=False)
        return finish(
            figure,
            f"Sample {SHOWN} at a condition rating of {condition}, with "
            f"{adtt} trucks a day and {wearing_surface:g} in "
            f"of wearing surface. The last two vehicles apply for a {permit} permit.",
        )


def _legal_rating() -> Question:
    calc = varied(SHOWN, adtt=2500, condition_rating=FAIR)
    work = calc.work("SU6", effect="flexure")
    g = values(calc, "ADTT phi_c phi_s M_r M_D M_LL", work)

    def RF(gamma: float = work.gamma_LL, phi_c: float = g.phi_c) -> Value:
        return f.rating_factor(f.capacity(f.condition_product(phi_c, g.phi_s), 1, g.M_r), g.M_D, gamma * g.M_LL)

    def gamma_at(adtt: int) -> float:
        return float(varied(SHOWN, adtt=adtt).rating("SU6").governing.point.case.factors.gamma)

    return Question(
        f"Suppose that sample {SHOWN} has this traffic and condition. What is its rating factor for the "
        "hauling vehicle SU6, in flexure?",
        g,
        RATING,
        work.RF,
        {
            "That load factor is for heavy or unknown traffic. Interpolate on the ADTT.": RF(gamma_at(5000)),
            "That load factor is for light traffic. Interpolate on the ADTT.": RF(gamma_at(1000)),
            "The condition factor $phi_c$ is missing.": RF(phi_c=1),
            "The live load is not yet factored.": RF(1),
        },
        "Interpolate $gamma_LL$ on the ADTT, and reduce the resistance by the condition and system factors.",
    )


def _posting(vehicle: str, kind: str, emergency: bool) -> Question:
    calc = varied(9, condition_rating=POOR, surfacing_thickness=12)
    posted = next(v for v in calc._outcome.posting.vehicles if v.vehicle == vehicle)
    g = Givens(
        [given("W", posted.weight_tons, TON, "Gross weight"), given("RF", round(posted.rf, 3), NONE, "Rating factor")]
    )
    other, hint = (
        (f.safe_posting_load, "That is the rule for commercial trucks. An emergency vehicle has no further cut.")
        if emergency
        else (f.emergency_posting_load, "That is the rating in tons. The sign for a commercial truck shows less.")
    )
    answer = posted.safe_load_tons * ton
    return Question(
        "Suppose that sample 9, in poor condition and under a thicker "
        f"overlay, rates as below for the {kind} "
        f"{vehicle}. "
        "What weight goes on the sign?",
        g,
        TON,
        answer,
        {hint: g.apply(other), "Round down, never up: the sign must not allow more than is safe.": answer + ton},
        "Take the rule for this kind of vehicle, and round down to a whole ton.",
        tolerance=0,
    )


def _escorted_permit() -> Question:
    calc = varied(SHOWN, condition_rating=POOR, rating={"permit": "single-trip-escorted"})
    work = calc.work("PL60T", effect="flexure")
    g = values(calc, "C_M M_D M_axles IM g_m g_m1 r_m gamma_LL", work)

    def RF(share: float, impact: float = g.IM) -> Value:
        return f.rating_factor(g.C_M, g.M_D, g.gamma_LL * loads.axle_effect(share, impact, g.M_axles))

    return Question(
        f"The permit truck PL60T is to cross sample {SHOWN}, in poor condition, once and under escort. "
        "What is its rating factor in flexure?",
        g,
        RATING,
        work.RF,
        {
            "That distribution factor has a truck in the next lane. An escorted one crosses alone.": RF(g.g_m),
            "The one-lane formula has multiple presence built in. Divide it out.": RF(g.r_m * g.g_m1),
            "The correction for skew is missing.": RF(single_lane_factor(1, g.g_m1)),
            "Impact stays, unless the truck is made to crawl.": RF(single_lane_factor(g.r_m, g.g_m1), 0),
        },
        "Find the factor for one lane without multiple presence, then the live load on the beam.",
    )


EXERCISES = (
    _legal_rating,
    lambda: _posting("SU7", "hauling vehicle", emergency=False),
    lambda: _posting("EV3", "emergency vehicle", emergency=True),
    _escorted_permit,
)
