"""The stresses that prestress and dead load leave at a section, on the gross and uncracked beam."""

from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.formulas.mbe.rating import dead_load_stress
from adbox_calc.formulas.standard import stresses as f
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value


def soffit_tension(sheet: Sheet, at: LoadedSection) -> Value:
    """From the unfactored dead load."""
    section, dead = at.beam.section, at.dead
    return sheet(dead_load_stress, dead.M_dnc, section.bare.S, dead.M_barrier, dead.M_DWc, section.composite.S)


def bare_beam_compression(sheet: Sheet, at: LoadedSection, y: float, name: str, where: str) -> Value:
    """At a height ``y`` above the soffit, from prestress and the loads that the bare beam carries."""
    bare, f_pb = at.beam.section.bare, at.steel.f_pb
    P_pe = at.steel.with_losses_here(at.beam.prestress.P_pe, "P_pe_here")
    P_px = sheet(f.force_at_work, P_pe, at.steel.transferred_area, at.beam.section.steel.A_p)
    words = f"Compression {where}, from prestress and the loads on the bare beam"
    return sheet(f.permanent_compression, f_pb, P_px, bare.A, y, bare.y, at.dead.M_dnc, bare.I, name=name, text=words)
