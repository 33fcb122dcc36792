"""The report's screen for resonance: the speed at which one truck arrives in each cycle of a span."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from adbox_calc.companions.platoon.formulas import loads as f
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.notation.common import total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT

_HIGHWAY_SPEED = 85  # mph; no limit in the United States is higher


class Span(NamedTuple):
    """``number`` is from 1, and ``w_D`` is all the dead load on the girder."""

    number: int
    L: float
    E: float
    I: float
    w_D: float


class Resonance(NamedTuple):
    vehicle: str
    span: int
    frequency_hz: float
    speed_mph: float


def screen(sheet: Sheet, spans: Sequence[Span], platoons: Sequence[Platoon]) -> list[Resonance]:
    """Each span is taken as a simple one."""
    frequencies = [
        sheet(f.first_frequency, span.L, span.E, span.I, span.w_D, text=f"First frequency of span {span.number}, in Hz")
        for span in spans
    ]
    found = []
    for platoon in platoons:
        l_truck = sheet.given(
            "l_truck", platoon.one_truck.length, FOOT, f"Length of a truck of {platoon.name}", "its axles"
        )
        headway = sheet.given("H_way", platoon.headway, FOOT, "Headway, from a last axle to the next first axle")
        d_t = sheet(total, [l_truck, headway], name="d_t", text="From one truck to the next")
        for span, f_1 in zip(spans, frequencies):
            words = f"Speed for {platoon.name} to avoid on span {span.number}, in mph"
            found.append(
                Resonance(platoon.name, span.number, float(f_1), float(sheet(f.resonant_speed, f_1, d_t, text=words)))
            )
    return found


def resonance_warnings(found: Sequence[Resonance]) -> Iterator[str]:
    for name in dict.fromkeys(row.vehicle for row in found):
        if speeds := sorted(
            {round(row.speed_mph) for row in found if row.vehicle == name and row.speed_mph <= _HIGHWAY_SPEED}
        ):
            yield f"{name} may set a span resonating near {' and '.join(map(str, speeds))} mph."
