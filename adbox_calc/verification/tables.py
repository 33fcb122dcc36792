"""The tables of the verification."""

from collections.abc import Sequence

from adbox_calc.box_beam.comparison import NOTICEABLE, Difference, change
from adbox_calc.box_beam.inputs.methods import CODE, PUBLISHED
from adbox_calc.notation.blocks import Strong, Table, Text, verdict
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import fixed, rating
from adbox_calc.verification import published
from adbox_calc.verification.published import BRR, HAND, SPREADSHEET
from adbox_calc.verification.results import GROUPS, Results, Row
from adbox_calc.verification.statistics import agreement

NAMES = {HAND: "Hand calculation", SPREADSHEET: "Spreadsheet", BRR: "BrR"}
FAR_FROM_BRR = 0.05
Pairs = list[tuple[float, float]]


def pairs(rows: Sequence[Row], column: str) -> Pairs:
    return [(row.ours, row.published.factors[column]) for row in rows if column in row.published.factors]


def _percent(theirs: float, ours: float, decimals: int = 1) -> str:
    return fixed(100 * change(theirs, ours), decimals)


def _which(row: Row) -> list[Text]:
    return [str(row.published.sample), row.rating.label]


def targets(results: Results) -> Table:
    kinds: dict[tuple[bool, float], list[Row]] = {}
    for row in results.rows:
        kinds.setdefault((row.published.recomputed, row.published.tolerance), []).append(row)
    rows = [
        (
            "Recomputed" if recomputed else "Published",
            fixed(100 * tolerance, 1),
            str(len(own)),
            str(sum(row.met for row in own)),
            fixed(100 * max(abs(change(row.published.target, row.ours)) for row in own), 2),
        )
        for (recomputed, tolerance), own in sorted(kinds.items())
    ]
    header = ("Target", "Tolerance, %", "Factors", "Met", "Largest difference, %")
    return Table(header, rows, "Our factors against their targets.")


def statistics(results: Results) -> Table:
    rows = results.rows
    listed = [row.published.factors for row in rows if BRR in row.published.factors]
    sets = {
        f"{PUBLISHED} / hand, all": pairs(rows, HAND),
        f"{PUBLISHED} / hand, less recomputed": pairs([r for r in rows if not r.published.recomputed], HAND),
        f"{PUBLISHED} / BrR, all": pairs(rows, BRR),
        **{f"{PUBLISHED} / BrR, {g}": pairs([r for r in rows if r.group == g], BRR) for g in GROUPS},
        f"{CODE} / BrR, all": pairs(results.code_rows, BRR),
        "hand / BrR, for scale": [(factors[HAND], factors[BRR]) for factors in listed],
    }
    lines = []
    for name, own in sets.items():
        a = agreement(SILENT, own)
        spread = [fixed(value, 3) for value in (a.rmse, a.bias, a.least, a.greatest)]
        lines.append([name, str(a.n), fixed(a.mean, 3), fixed(a.cv, 2), fixed(a.r_squared, 4), *spread])
    header = ("Ratio", "Pairs", "Mean", "CV, %", "R²", "RMSE", "Bias", "Least", "Greatest")
    return Table(header, lines, "Agreement of the rating factors, for flexure and Service III.")


def every_factor(rows: Sequence[Row], caption: str) -> Table:
    lines = [
        [
            *_which(row),
            *(rating(row.published.factors[c]) if c in row.published.factors else "" for c in NAMES),
            rating(row.published.target) + ("*" if row.published.recomputed else ""),
            rating(row.ours),
            _percent(row.published.target, row.ours, 2),
            verdict(row.met),
        ]
        for row in rows
    ]
    header = ("Sample", "Vehicle", "Hand", "Spreadsheet", "BrR", "Target", "Ours", "Difference, %", "Outcome")
    return Table(header, lines, caption, "rl")


def not_reproduced(results: Results, column: str) -> list[Table]:
    """The values of one source that are outside the tolerance, and then their reasons."""
    reasons, used, lines = published.reasons(), {}, []
    with_shear = column == SPREADSHEET
    for row in results.not_reproduced(column):
        theirs = row.published.factors[column]
        line = [*_which(row), rating(theirs), rating(row.ours), _percent(theirs, row.ours)]
        line += [rating(row.shear), fixed(row.shear / theirs, 3)] * with_shear
        reason = next((reason for reason in reasons if reason.covers(row.published, column)), None)
        if reason and row.met:
            used[reason.number] = reason.text
            lines.append([*line, str(reason.number)])
        else:
            lines.append([*line, Strong("none known", alert=True)])
    header = ["Sample", "Vehicle", NAMES[column], "Ours", "Difference, %"]
    header += ["Our shear", "Our shear / theirs"] * with_shear
    caption = f"The {len(lines)} factors of the {NAMES[column].lower()} that are not reproduced."
    explained = [(str(number), words) for number, words in sorted(used.items())]
    return [
        Table([*header, "Reason"], lines, caption, "rl"),
        Table(("Reason", "Account"), explained, "The reasons.", "rl"),
    ]


def shear_gaps(results: Results) -> Table:
    """The rating that a user sees, which counts shear, against the spreadsheet's values below flexure."""
    samples: dict[int, list[tuple[float, float]]] = {}
    for row, code in zip(results.rows, results.code_rows):
        theirs = row.published.factors[SPREADSHEET]
        if theirs < row.ours and not row.agrees_with(theirs):
            gaps = change(theirs, row.rating.rf), change(theirs, code.rating.rf)
            samples.setdefault(row.published.sample, []).append(gaps)
    lines = [
        [str(sample), str(len(gaps))]
        + [" to ".join(dict.fromkeys(fixed(100 * f(own), 1) for f in (min, max))) for own in zip(*gaps)]
        for sample, gaps in samples.items()
    ]
    caption = "Our rating, with shear, against the spreadsheet's values below flexure. Positive is ours higher."
    return Table(("Sample", "Factors", f"By {PUBLISHED}, %", f"By {CODE}, %"), lines, caption, "r")


def far_from_brr(results: Results) -> Table:
    lines = [
        [*_which(row), rating(row.published.factors[HAND]), rating(brr), rating(ours), _percent(brr, ours)]
        for row in results.rows
        for ours, brr in pairs([row], BRR)
        if abs(change(brr, ours)) > FAR_FROM_BRR
    ]
    header = ("Sample", "Vehicle", NAMES[HAND], "BrR", "Ours", "Difference, %")
    return Table(header, lines, f"Every factor more than {100 * FAR_FROM_BRR:g} % from BrR's.", "rl")


def moments(results: Results) -> Table:
    lines = [
        (str(sample), "composite" if composite else "bare", fixed(brr / 12, 1), fixed(ours / 12, 1))
        + (_percent(brr, ours),)
        for sample, composite, ours, brr in sorted(results.moments, key=lambda moment: moment.composite)
    ]
    header = ("Sample", "Beam", "BrR, kip-ft", "Ours, kip-ft", "Difference, %")
    return Table(header, lines, "Nominal moment by strain compatibility.", "rl")


def moved(difference: Difference) -> float:
    return change(difference.published.rf, difference.code.rf)


def two_methods(results: Results) -> Table:
    lines = []
    for sample, differences in results.differences.items():
        design = next(d for d in differences if d.code.level == "inventory")
        worst = min(differences, key=moved)
        noticed = abs(moved(worst)) > NOTICEABLE
        lines.append(
            [
                str(sample),
                rating(design.published.rf),
                rating(design.code.rf),
                fixed(100 * max(map(moved, differences)), 1),
                fixed(100 * moved(worst), 1),
                *([worst.code.label, worst.code.governing.effect, worst.cause()] if noticed else [""] * 3),
            ]
        )
    header = ("Sample", PUBLISHED, CODE, "Best, %", "Worst, %", "Worst vehicle", "Its check", "Main cause")
    caption = "HL-93 inventory by each method, and the change from the first to the second over all vehicles."
    return Table(header, lines, caption, "rrrrrlll")
