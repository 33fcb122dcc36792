"""The further load that a beam draws where it is stiffer or wider than the others of its span.

The formulas for distribution are for beams that are alike. Beams that are keyed together deflect together,
so at the most they share a load as their stiffnesses.
"""

from typing import NamedTuple

from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.materials import DensityFactor
from adbox_calc.box_beam.section import Section, Unlike, section
from adbox_calc.formulas.statics import sharing as f
from adbox_calc.notation.blocks import Table, prose
from adbox_calc.notation.common import quotient
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.text import number, runs
from adbox_calc.notation.units import IN4, INCH, KSI, NONE
from adbox_calc.notation.working import Term


class _Kind(NamedTuple):
    b: float
    E: float
    I: float


def _kinds(rated: RatedBeam, method: Method, density_factor: DensityFactor) -> dict[_Kind, list[int]]:
    """The numbers of the beams of each width and stiffness."""
    distinct = {id(inputs): inputs for inputs in rated.across}
    sections = {key: section(SILENT, inputs, method, density_factor) for key, inputs in distinct.items()}
    kinds: dict[_Kind, list[int]] = {}
    for beam_number, inputs in enumerate(rated.across, 1):
        own = sections[id(inputs)]
        kinds.setdefault(_Kind(own.shape.b, own.materials.E_c, own.composite.I), []).append(beam_number)
    return kinds


def _listed(sheet: Sheet, kinds: dict[_Kind, list[int]]) -> list[list[Term]]:
    """Each kind's count, width, modulus and inertia, under the number of its first beam."""
    columns = (("N", NONE, "Number"), ("b", INCH, "Width"), ("E", KSI, "Modulus"), ("I", IN4, "Moment of inertia"))
    terms, rows, defines = [], [], []
    for kind, numbers in kinds.items():
        values = (len(numbers), *kind)
        own = [Term(value, f"{name}_B{numbers[0]}", unit) for value, (name, unit, _) in zip(values, columns)]
        defines += [term.definition(f"{words} of beams {runs(numbers)}") for term, (_, _, words) in zip(own, columns)]
        terms.append(own)
        rows.append([runs(numbers), *map(number, values)])
    header = ["Beams", *map(prose, ("$N_B$", "$b_B$, in", "$E_B$, ksi", "$I_B$, in⁴"))]
    sheet.add(Table(header, rows, "The beams of the span, with any composite deck.", "lrrrr", defines))
    return terms


def among_others(
    sheet: Sheet, rated: RatedBeam, own: Section, method: Method, density_factor: DensityFactor
) -> Section:
    """The ``own`` section of the ``rated`` beam, with the factors that its neighbors give it."""
    if not rated.listed or len(kinds := _kinds(rated, method, density_factor)) == 1:
        return own
    sheet.heading("Beams that differ")
    counts, widths, moduli, inertias = zip(*_listed(sheet, kinds))
    ratios = [1.0] + [
        sheet(f.relative_stiffness, E, I, moduli[0], inertias[0], name=f"r_B{numbers[0]}")
        for E, I, numbers in list(zip(moduli, inertias, kinds.values()))[1:]
    ]
    N_b, mine = own.layout.N_b, next(n for n, numbers in enumerate(kinds.values()) if rated.numbers[0] in numbers)
    r_mean = sheet(f.mean_over_beams, counts, ratios, N_b, name="r_Bmean", text="Mean stiffness")
    b_mean = sheet(f.mean_over_beams, counts, widths, N_b, name="b_Bmean", text="Mean width")
    k_u = sheet(f.unlike_beam_factor, ratios[mine], r_mean, widths[mine], b_mean)
    if k_u == 1:
        sheet.note("So this beam takes the shares that it would take if all were like it.")
    N_s = sheet(quotient, N_b, k_u, name="N_eq", text="Beams like this one that would take the same share")
    return own._replace(
        layout=own.layout._replace(unlike=Unlike(k_u, N_s, (ratios[mine], r_mean, widths[mine], b_mean)))
    )
