"""The working that both platoon books share: a platoon's axles, its heaviest trucks, and the simulation."""

from collections.abc import Sequence

from adbox_calc.book import load_figures
from adbox_calc.companions.platoon import figures, tables
from adbox_calc.companions.platoon.formulas.reliability import probability_error
from adbox_calc.companions.platoon.headways import Allowed
from adbox_calc.companions.platoon.platoon import CASES, Platoon
from adbox_calc.companions.platoon.reliability import RUPTURE, Concrete, Model, Reliability
from adbox_calc.notation.blocks import Definition, Table, sym
from adbox_calc.notation.common import quotient
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.text import number, plain
from adbox_calc.notation.units import FOOT, NONE
from adbox_calc.notation.working import Term


def introduce(sheet: Sheet, platoon: Platoon) -> None:
    sheet.heading(platoon.name, 2)
    train = platoon.train()
    sheet.note("{}: {}. It is {} long.", platoon.description, CASES[platoon.case], plain(train.length, FOOT))
    crossings = f", and it crosses {platoon.crossings} times a day" if platoon.crossings > 1 else ""
    sheet.note("The CoV of its load effect is {}{}.", number(platoon.cov, 3), crossings)
    count = len(platoon.one_truck.loads)
    one = train._replace(name="One truck", loads=train.loads[:count], positions=train.positions[:count])
    sheet.add(load_figures.custom_vehicle(one), figures.whole_platoon(platoon))


def heaviest(sheet: Sheet, platoon: Platoon, charted: Sequence[Allowed], tabulated: Sequence[Allowed]) -> None:
    sheet.add(figures.heaviest(platoon, charted), tables.heaviest(platoon, tabulated))


def simulation(sheet: Sheet, written: Model, found: Reliability) -> None:
    """``written`` is the model that was simulated, with its symbols."""
    girder, design = written.girder, written.loads[0].own
    variables = girder.variables()
    for shown, sampled in zip(variables, found.model.girder.variables(), strict=True):
        agree(f"the mean of {shown.name}", shown.mean, sampled.mean)
    means = {v.name: Term(v.mean, f"mu_{v.name}", v.unit) for v in variables}
    defines = [Definition(f"mu_{v.name}", v.mean, v.unit.label, f"Mean: {v.meaning.lower()}") for v in variables]
    loads = list(dict.fromkeys(v for live in written.loads for v in (live.own, live.adjacent) if v))
    ruptures = [girder.rupture(kappa) for kappa in RUPTURE] if isinstance(girder, Concrete) else []
    rows = [
        (
            v.meaning,
            *(("", "") if v in loads else (plain(v.nominal, v.unit), number(v.bias, 6))),
            sym(f"mu_{v.name}"),
            plain(v.mean, v.unit),
            number(v.cov),
            v.law,
        )
        for v in (*variables, *ruptures, *loads)
    ]
    header = ("Variable", "Nominal", "Bias", "Mean", "", "CoV", "Distribution")
    caption = "The random variables, all independent (Report Tables 2.1, 3.2 and 3.7)."
    sheet.add(Table(header, rows, caption, "lrrlrrl", defines))
    sheet.note(
        "The report does not say whether its mean impact of 0.10 acts on the lane load. Here it acts on the "
        "axles only, which is the form that gives the report's indices."
    )
    sheet.note("The function that is sampled, shown once at the mean values under HL-93:")
    girder.margin(sheet, means, design.nominal)
    sheet.add(tables.reliability(found), figures.margins(found))

    first = next(iter(found.estimates.values()))
    if first.beta_error is None:
        return
    sheet.note("The index is the standard normal value that the probability lies beyond. For the first row:")
    N_f = sheet.given("N_f", first.failures, NONE, "Samples with a negative margin", "the simulation")
    N_s = sheet.given("N_s", first.samples, NONE, "Samples")
    density = sheet.given("phi_beta", first.density, NONE, "Standard normal density at the index", "the simulation")
    error = sheet(
        probability_error, sheet(quotient, N_f, N_s, name="P_f", text="Probability of exceeding the limit"), N_s
    )
    sheet(quotient, error, density, name="s_beta", text="Standard error of the index")
