"""The prestress at midspan, at transfer and after the losses: on transformed sections, or on gross ones."""

from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import losses as f
from adbox_calc.formulas.lrfd import values
from adbox_calc.formulas.statics import section as geometry
from adbox_calc.notation.common import difference, product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import KSI, Value
from adbox_calc.prestressed.girder import Girder, Gross, Steel


class StressedSection(NamedTuple):
    """Area, inertia, centroid and modulus at the soffit, with the eccentricity of the strands."""

    A: float
    I: float
    y: float
    S: float
    e: float


class Transfer(NamedTuple):
    """The stress before transfer, its elastic shortening, and the sections that carry the later loads."""

    f_pi: float
    elastic_shortening: float
    bare: StressedSection
    composite: StressedSection
    rho_g: float | None = None  # the strands' restraint; None if those sections are transformed
    young: StressedSection | None = None  # the transformed section at transfer


class Losses(NamedTuple):
    """At one section, or at an array of them; both as ``Prestress`` has them."""

    long_term_loss: Value
    f_pe: Value


class Prestress(NamedTuple):
    """After the losses. ``long_term_loss`` is all of the loss that the sections do not allow for themselves."""

    f_pi: float
    long_term_loss: float
    f_pe: float
    f_pb: float
    bare: StressedSection
    S_btf: float
    S_btc: float
    f_shrinkage: float | None = None  # soffit tension from the deck's shrinkage, where it is counted
    P_pe: float = 0.0  # the force that gives f_pb


def _transformed(
    sheet: Sheet, steel: Steel, gross: Gross, m: float, tag: str, which: str, modulus: str = ""
) -> StressedSection:
    areas, heights = [row.area for row in steel.strands], [row.height for row in steel.strands]
    A = sheet(geometry.transformed_area, gross.A, m, steel.A_p, name=f"A_{tag}", text=f"Transformed area, {which}")
    y = sheet(geometry.transformed_centroid, gross.A, gross.y, m, steel.A_p, steel.y_p, A, name=f"y_{tag}")
    I = sheet(geometry.transformed_inertia, gross.I, gross.A, gross.y, y, m, areas, heights, name=f"I_{tag}")
    e = sheet(difference, y, steel.y_p, name=f"e_{tag}", text="Eccentricity of the strands")
    printed = sheet if modulus else sheet.silent
    return StressedSection(A, I, y, printed(geometry.section_modulus, I, y, name=f"S_b{tag}", text=modulus), e)


def before_transfer(sheet: Sheet, girder: Girder) -> float:
    """The stress in the strands."""
    share, f_pu = values.JACKING_RATIO[girder.strand.type], girder.strand.f_pu
    return sheet(product, share, f_pu, name="f_pi", text="Stress just before transfer", clause="LRFD 5.9.2.2")


def on_transformed_sections(sheet: Sheet, girder: Girder, moments: Sequence[float]) -> Transfer:
    """Transfer, under the ``moments`` of what the girder weighs then."""
    steel, concrete, E_p = girder.steel, girder.concrete, girder.strand.E_p
    sheet.heading("Transformed sections")
    m_i = sheet(geometry.added_area_ratio, E_p, concrete.E_ci, name="m_i", text="Added area ratio at transfer")
    young = _transformed(sheet, steel, girder.bare, m_i, "ti", "bare beam at transfer")
    m_f = sheet(geometry.added_area_ratio, E_p, concrete.E_c, name="m_f", text="Added area ratio in service")
    bare = composite = _transformed(
        sheet, steel, girder.bare, m_f, "tf", "bare beam in service", "Transformed modulus at the soffit"
    )
    if girder.deck:
        composite = _transformed(
            sheet, steel, girder.composite, m_f, "tc", "composite", "Composite transformed modulus"
        )

    sheet.heading("Elastic shortening")
    f_pi = before_transfer(sheet, girder)
    return Transfer(f_pi, _shortening(sheet, girder, f_pi, young, moments, "at midspan"), bare, composite, young=young)


def _shortening(
    sheet: Sheet, girder: Girder, f_pi: float, young: StressedSection, moments: Sequence[Value], where: str
) -> float:
    P_pi = sheet(product, f_pi, girder.steel.A_p, name="P_pi", text="Force just before transfer")
    M_g = sheet(total, list(moments), name="M_g", text=f"Moment at transfer, {where}")
    f_cgp = sheet(f.stress_at_strands, P_pi, young.A, young.e, young.I, M_g)
    return sheet(f.elastic_shortening, girder.strand.E_p, girder.concrete.E_ci, f_cgp)


def at_another_section(sheet: Sheet, girder: Girder, midspan: Transfer, moments: Sequence[Value]) -> Transfer:
    """Transfer where ``girder`` has the strands of that section. The transformed sections stay those of ``midspan``."""
    assert midspan.young

    def moved(section: StressedSection, tag: str) -> StressedSection:
        words = "Eccentricity of the strands here"
        return section._replace(e=sheet(difference, section.y, girder.steel.y_p, name=f"e_{tag}", text=words))

    young, bare = moved(midspan.young, "ti"), moved(midspan.bare, "tf")
    composite = moved(midspan.composite, "tc") if girder.deck else bare
    return Transfer(midspan.f_pi, _shortening(sheet, girder, midspan.f_pi, young, moments, "here"), bare, composite)


def on_gross_sections(sheet: Sheet, girder: Girder, M_g: float) -> Transfer:
    """Transfer, under the moment ``M_g`` of the girder's weight."""
    steel, bare = girder.steel, girder.bare
    f_pi = before_transfer(sheet, girder)
    e_nc = sheet(difference, bare.y, steel.y_p, name="e_nc", text="Eccentricity on the girder")
    e_c = sheet(difference, girder.composite.y, steel.y_p, name="e_c", text="Eccentricity on the composite section")
    rho_g = sheet(f.strand_restraint, steel.A_p, bare.A, e_nc, bare.I, name="rho_g")
    loss = sheet(f.direct_elastic_shortening, rho_g, f_pi, M_g, e_nc, bare.I, girder.concrete.E_ci, girder.strand.E_p)
    return Transfer(f_pi, loss, StressedSection(*bare, e_nc), StressedSection(*girder.composite, e_c), rho_g)


def refuse_if_out_of_range(girder: Girder, f_pe: float) -> None:
    """Raises InputError unless the effective prestress lies between nothing and yield."""
    A_p = girder.steel.A_p
    if not 0 < f_pe < girder.strand.f_py:
        message = f"leave an effective prestress of {plain(f_pe, KSI)}. Allowed: over 0 and under the yield strength."
        raise InputError([Problem(girder.strands_name, f"{plain(A_p)} in² of strand and the losses {message}")])


def after_losses(sheet: Sheet, girder: Girder, transfer: Transfer, long_term_loss: float) -> Prestress:
    """What the losses leave of a ``transfer`` on transformed sections. Raises InputError if that is out of range."""
    A_p, bare = girder.steel.A_p, transfer.bare
    f_pe = sheet(f.effective_prestress, transfer.f_pi, transfer.elastic_shortening, long_term_loss)
    refuse_if_out_of_range(girder, f_pe)
    P_pe = sheet(f.prestress_force, transfer.f_pi, long_term_loss, A_p)
    f_pb = sheet(f.soffit_prestress, P_pe, bare.A, bare.e, bare.S)
    return Prestress(transfer.f_pi, long_term_loss, f_pe, f_pb, bare, bare.S, transfer.composite.S, P_pe=P_pe)
