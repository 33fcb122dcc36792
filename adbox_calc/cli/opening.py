"""Rate the input file that a command names."""

from adbox_calc.api.loading import calculate, load
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.errors import InputError, Problem
from adbox_calc.rating.calculation import Calculation
from adbox_calc.reading.source import Source


def open_calculation(where: str | Source, method: str | None = None, form: str = "standard") -> Calculation:
    """Unlike ``calculate``, this rates the platoons of a box beam bridge too."""
    try:
        bridge = load(where, method)
        if isinstance(bridge, BoxBeamBridge) and bridge._structure.common.platoons:
            from adbox_calc.companions.platoon import rate_box_beams

            return rate_box_beams(bridge._source, form=form)
        return calculate(bridge, form)
    except InputError as error:
        flags = {"form": "--form"}
        raise InputError([Problem(flags.get(p.key, p.key), p.message) for p in error.problems], error.source) from None
