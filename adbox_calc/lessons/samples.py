"""The bundled bridges as the lessons use them: rated by AASHTO LRFR, and read by symbol."""

import functools
from typing import cast

from adbox_calc.api.loading import load
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.inputs.methods import CODE
from adbox_calc.lessons.example import known_symbols
from adbox_calc.lessons.givens import Givens
from adbox_calc.notation.blocks import Definition
from adbox_calc.notation.page import Page


@functools.cache
def sample(number: int) -> BoxBeamCalculation:
    return BoxBeamCalculation(cast(BoxBeamBridge, load(f"sample-{number:02}", method=CODE)))


def varied(number: int, **changes: object) -> BoxBeamCalculation:
    return BoxBeamCalculation(sample(number).bridge.replace(**changes))


def symbols(calc: BoxBeamCalculation, names: str, chapter: Page | None = None) -> list[Definition]:
    """Each of these symbols, where the chapter or else the beam's working first defines it."""
    first = {d.name: d for d in reversed(known_symbols(calc, chapter))}
    return [first[name] for name in names.split()]


def values(calc: BoxBeamCalculation, names: str, chapter: Page | None = None) -> Givens:
    return Givens(symbols(calc, names, chapter))
