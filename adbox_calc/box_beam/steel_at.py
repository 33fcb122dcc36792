"""The steel of a member at a section, with the losses of that section where the method asks for them."""

import dataclasses
import functools
import math

from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.dead_load import DeadEffects, dead_effects
from adbox_calc.box_beam.member import Member
from adbox_calc.notation.common import product
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KSI, NONE, Value
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.prestress import Losses
from adbox_calc.prestressed.sideways import SidewaysSteel
from adbox_calc.prestressed.steel import SteelAt


def _in_proportion(sheet: Sheet, here: Value, taken: float, computed: float, name: str) -> Value:
    """Where overrides make midspan take another value than the one ``computed``, each section follows it."""
    if math.isclose(taken, computed, rel_tol=1e-9):
        return here
    words = "Override: what midspan takes, over what these steps give there"
    ratio = sheet.given(f"r_{name}", taken / computed, NONE, words, "override")
    return sheet(product, ratio, here, name=f"{name}_taken", text="In that proportion here")


def _losses_here(sheet: Sheet, member: Member, station: Station, dead: DeadEffects | None, girder: Girder) -> Losses:
    beam = member.beam
    assert beam.losses_at
    if member.damage.alone:
        sheet.note("The losses are those of the beam as it was built, so they take its share of the dead load then:")
    if dead is None or member.damage.alone:
        dead = dead_effects(sheet, beam.loads, beam.L, station, shear=False)
    here = beam.losses_at(sheet, girder, dead)
    if not any(beam.overrides):
        return here
    taken, computed = beam.prestress, beam.losses_at(sheet.silent, member.girder, beam.dead_at_midspan)
    return Losses(
        _in_proportion(sheet, here.long_term_loss, taken.long_term_loss, computed.long_term_loss, "loss"),
        _in_proportion(sheet, here.f_pe, taken.f_pe, computed.f_pe, "f_pe"),
    )


def steel_at(sheet: Sheet, member: Member, station: Station, dead: DeadEffects | None = None) -> SteelAt:
    """At a ``station``, or at an array of them. Give the ``dead`` load's effects there if they are on the sheet."""
    losses = functools.partial(_losses_here, sheet, member, station, dead) if member.beam.losses_at else None
    if member.free:
        return SidewaysSteel(sheet, member, station, losses, member.free)
    return SteelAt(sheet, member, station, losses)


def quoting_losses(member: Member) -> Member:
    """For a page that comes before the losses: it states those of a section, which the checks then work out."""
    if not (losses_at := member.beam.losses_at):
        return member

    def quoted(sheet: Sheet, girder: Girder, dead: DeadEffects) -> Losses:
        found, source = losses_at(sheet.silent, girder, dead), "as the checks work it"
        loss = sheet.given("Delta_f_here", found.long_term_loss, KSI, "Loss here", source)
        return Losses(loss, sheet.given("f_pe_x", found.f_pe, KSI, "Effective prestress here", source))

    return dataclasses.replace(member, beam=member.beam._replace(losses_at=quoted))
