"""The sections that a file names, with the effects that it gives for them."""

import functools
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from adbox_calc.analysis.continuous import Beam, Effect
from adbox_calc.analysis.stations import given_station
from adbox_calc.companions.platoon.formulas.loads import adding_shear
from adbox_calc.companions.platoon.girder.keys import GirderFile, MomentSection, ShearSection
from adbox_calc.companions.platoon.girder.live_load import Moving, Sought, on_girder
from adbox_calc.companions.platoon.girder.sections import MomentAt, Place, ShearAt
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, KIP_FT
from adbox_calc.rating.loads import DistributionFactors
from adbox_calc.reading.values import normalize_name


def by_name(effects: Mapping[str, float], name: str) -> float | None:
    return next((value for typed, value in effects.items() if normalize_name(typed) == normalize_name(name)), None)


@functools.lru_cache(16)
def _simple_span(L: float) -> Beam:
    return Beam([L])


class Traffic(NamedTuple):
    """The span that is rated, its distribution factors, and the loads."""

    L: float
    g: DistributionFactors
    loads: Sequence[Moving]
    g_of: Callable[[float], DistributionFactors]  # for another length

    def from_axles(self, sheet: Sheet, effect: Effect, x: float, drawn: bool = False) -> dict[int, float]:
        """The greatest ``effect`` of each load at ``x``, on a simple span."""
        sign = -1 if effect == "shear" and x > self.L / 2 else 1
        sought, found = Sought(_simple_span(float(self.L)), effect, sign, 0, x), {}
        for load in self.loads:
            if drawn:
                sheet.note("{}, where its {} is greatest:", load.name, effect)
            found[load.number] = on_girder(sheet, load, self.g, sought, drawn)
        return found

    def typed(self, sheet: Sheet, effect: Effect, effects: Mapping[str, float], sign: float = 1.0) -> dict[int, float]:
        letter, unit = ("V", KIP) if effect == "shear" else ("M", KIP_FT)
        return {
            load.number: sheet.given(
                load.symbol(letter),
                sign * value,
                unit,
                f"{effect.capitalize()} of {load.name} on the girder, with impact",
            )
            for load in self.loads
            if (value := by_name(effects, load.name))
        }


def _place(sheet: Sheet, on: Traffic, section: MomentSection | ShearSection, key: str) -> Place:
    near = None
    if (x := section.at) is not None:
        near = given_station(sheet, on.L, min(x, on.L - x), x > on.L / 2, "input").x
    return Place(section.name, key, section.negative, x, near, on.L, on.g, section.shape)


def _moment(sheet: Sheet, on: Traffic, section: MomentSection, key: str) -> MomentAt:
    sheet.heading(f"Moment: {section.name}", 2)
    if section.negative:
        sheet.note("The moment here is negative. For this section, negative moment is written as positive.")
    place, sign = _place(sheet, on, section, key), -1.0 if section.negative else 1.0
    dead = Dead._make(
        sheet.given(name, sign * getattr(section, part) + 0.0, KIP_FT, words, section.source(part))
        for name, part, words in (
            ("M_g", "girder", "Moment of the girder's weight"),
            ("M_nc", "noncomposite", "Moment of other dead load on the girder alone"),
            ("M_c", "composite", "Moment of components on the composite section"),
            ("M_DW", "surfacing", "Moment of the wearing surface"),
        )
    )
    if section.live is None:
        live = on.from_axles(sheet, "moment", section.at or 0.0, drawn=True)
    else:
        live = on.typed(sheet, "moment", section.live, sign)
    return MomentAt(place, dead, live, live[0], section.resistance, section.flange_resistance)


def _shear(sheet: Sheet, on: Traffic, section: ShearSection, key: str) -> ShearAt:
    def adding(load: str, value: float, words: str) -> float:
        if value >= 0:
            return sheet.given(f"V_{load}", value, KIP, words)
        return sheet(adding_shear, sheet.given(f"V_{load}_given", value, KIP, words), name=f"V_{load}")

    sheet.heading(f"Shear: {section.name}", 2)
    place, x = _place(sheet, on, section, key), section.at or 0.0
    V_DC = adding("DC", section.components, "Shear of the components")
    V_DW = adding("DW", section.surfacing, "Shear of the wearing surface")
    if section.live is None:
        live = on.from_axles(sheet, "shear", x, drawn=True)
    else:
        live = on.typed(sheet, "shear", section.live)
    spacing, straight = section.stirrup_spacing or section.stiffener_spacing, section.depth_to == "straight"
    found = ShearAt(place, V_DC, V_DW, live, spacing, bool(section.end_panel), straight_only=straight)
    if section.components_moment is None:
        return found._replace(simplified=section.method == "simplified")
    M_DC = sheet.given("M_DC", section.components_moment, KIP_FT, "Moment of the components here")
    M_DW = sheet.given("M_DW", section.surfacing_moment, KIP_FT, "Moment of the wearing surface here")
    if section.live is None:
        moments = on.from_axles(sheet, "moment", x)
    else:
        moments = on.typed(sheet, "moment", section.live_moment or {})
    return found._replace(M_DC=M_DC, M_DW=M_DW, moments=moments)


def sections(sheet: Sheet, file: GirderFile, on: Traffic) -> list[MomentAt | ShearAt]:
    moments = [_moment(sheet, on, section, f"moments[{n}]") for n, section in enumerate(file.moments, 1)]
    return [*moments, *(_shear(sheet, on, section, f"shears[{n}]") for n, section in enumerate(file.shears, 1))]
