"""The results as tables. The terminal prints them too, so nothing here draws."""

from collections.abc import Sequence

from adbox_calc.companions.segmental import factors
from adbox_calc.companions.segmental.girder import measures
from adbox_calc.companions.segmental.keys import LEVELS
from adbox_calc.companions.segmental.rating import Outcome, RatedCase, RatedLoad, least
from adbox_calc.companions.segmental.warnings import some
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Paragraph, Strong, Table, Text
from adbox_calc.rating.tables import factor

_VARIANCE, _EXCEPTION = "Variance", "Exception"
_MEASURES = {
    "legal_impact": ("9.1", _VARIANCE),
    "slow_permits": ("9.1", _VARIANCE),
    "riding_surface": ("9.2", _VARIANCE),
    "refined_analysis": ("9.3", _VARIANCE),
    "barrier_stiffness": ("9.4", _EXCEPTION),
    "joint_tension": ("9.5", _EXCEPTION),
    "slab_tension": ("9.6", _EXCEPTION),
    "uncracked_webs": ("9.7", _VARIANCE),
    "dead_load": ("9.8", _EXCEPTION),
    "limerock": ("9.8", _EXCEPTION),
    "surveyed_dw_factor": ("9.9", _EXCEPTION),
    "crack_angle": ("9.10", _VARIANCE),
    "resal": ("9.11", _VARIANCE),
}


def ratings_table(ratings: Sequence[RatedLoad], caption: str = "") -> Table:
    rows, weighed = [], any(rating.tons is not None for rating in ratings)
    for rating in ratings:
        check, made = rating.governing, len(factors.CHECKS) - len(rating.checks_not_made)
        tons = "" if rating.tons is None else text.fixed(rating.tons * 10 // 1 / 10, 1)
        cause = f"{check.case.limit_state} {check.case.effect}"
        cause += (", overridden" if check.rf_by_rule is not None else "") + (
            ", reduced" if rating.reduction < 1 else ""
        )
        cover = f"{made} of 6" + (", with gaps" if made == len(factors.CHECKS) and not rating.complete else "")
        row: list[Text] = [
            rating.traffic.name,
            rating.traffic.level,
            factor(rating.rf),
            *([tons] if weighed else []),
            cause,
        ]
        rows.append([*row, check.case.place.name, cover if rating.complete else Strong(cover, alert=True)])
    header = ("Vehicle", "Level", "RF", *(["Tons"] if weighed else []), "Governed by", "At", "Checks")
    return Table(header, rows, caption, "llr" + ("r" if weighed else "") + "lll")


def effects_table(outcome: Outcome) -> Table:
    rows = [
        (
            rating.traffic.label,
            f"{check.case.limit_state} {check.case.effect}",
            f"{check.case.place.name}, {check.case.where}",
            check.pattern.combination,
            str(check.pattern.lanes),
            factor(check.rf),
        )
        for rating in outcome.ratings
        for check in rating.by_effect
    ]
    caption = "The least factor of each check, with its load combination (LC) and its loaded lanes."
    return Table(("Load", "Check", "At", "LC", "Lanes", "RF"), rows, caption, "lllrrr")


def least_by_place(outcome: Outcome) -> dict[str, dict[str, RatedCase]]:
    """By place and then by level, before any reduction for Type 3-3."""
    found: dict[str, dict[str, RatedCase]] = {place.name: {} for place in outcome.girder.places}
    for rating in outcome.ratings:
        for check in rating.checks:
            here, level = found[check.case.place.name], rating.traffic.level
            here[level] = least([here.get(level, check), check])
    return found


def places_table(outcome: Outcome) -> Table:
    rows = [
        [name, *(factor(here[level].rf) if level in here else "–" for level in LEVELS)]
        for name, here in least_by_place(outcome).items()
    ]
    return Table(("Place", *map(str.capitalize, LEVELS)), rows, "The least factor of any check at each place.")


def gaps_table(outcome: Outcome) -> list[Block]:
    rows = []
    for rating in outcome.ratings:
        at: dict[str, list[str]] = {}
        for gap in rating.gaps:
            at.setdefault(gap.place, []).append(gap.what)
        rated = {check.case.place.name for check in rating.checks}
        parts = [f"{name} ({', '.join(what)})" if name in rated else name for name, what in at.items()]
        if not rating.complete:
            rows.append((rating.traffic.label, ", ".join(rating.checks_not_made) or "–", some(parts, 8) or "–"))
    header = ("Load", "Checks made nowhere", "Places not rated, or rated without what is in brackets")
    return [Table(header, rows, "What is not rated.", "lll")] if rows else []


def comparisons_table(outcome: Outcome) -> list[Block]:
    rows = [
        (
            check.case.place.name,
            check.case.traffic.label,
            check.case.effect + (", overridden" if check.rf_by_rule is not None else ""),
            text.number(other.rf),
            factor(check.rf),
            text.fixed(check.rf - other.rf, 3),
        )
        for other, check in outcome.comparisons
    ]
    header = ("Place", "Load", "Check", "Other RF", "This RF", "Difference")
    caption = "Compared with the other calculation that the file quotes."
    return [Table(header, rows, caption, "lllrrr")] if rows else []


def avoidance(outcome: Outcome) -> list[Block]:
    options = outcome.girder.file.posting_avoidance
    rows = []
    for name in measures(options):
        meaning, value = options.keys[name].meaning, getattr(options, name)
        rows.append((_MEASURES[name][0], meaning + (f": {value}" if value is not True else ""), _MEASURES[name][1]))
    if not rows:
        return []
    return [
        Table(("10A", "Measure", "Needs"), rows, "Posting avoidance in force, at legal and permit level.", "lll"),
        Paragraph(
            "The District Structures Engineer approves a Variance, and the "
            "State Structures Design Engineer an Exception."
        ),
    ]
