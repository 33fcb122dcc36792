"""Rate the input file that a command names."""

from adbox_calc.api.loading import BUNDLED, calculate, load
from adbox_calc.errors import InputError, Problem
from adbox_calc.rating.bridge import kind_of
from adbox_calc.rating.calculation import Calculation
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import normalize_name


def open_calculation(
    where: str | Source, method: str | None = None, form: str = "standard", for_book: bool = False
) -> Calculation:
    """Unlike ``calculate``, this rates the platoons of a box beam bridge too.

    With ``for_book``, what a book could not print is refused first.
    """
    try:
        source = open_source(where, BUNDLED)
        has_platoons = any(normalize_name(name) == "platoons" and value for name, value in source.toml().items())
        if has_platoons and kind_of(source) == "box-beam":
            from adbox_calc.companions.platoon import rate_box_beams
            from adbox_calc.companions.platoon.box_beam.calculation import load_with_platoons

            if for_book:
                load_with_platoons(source, method)._require_printable()
            return rate_box_beams(source, method, form)
        bridge = load(source, method)
        if for_book:
            bridge._require_printable()
        return calculate(bridge, form)
    except InputError as error:
        flags = {"form": "--form"}
        raise InputError([Problem(flags.get(p.key, p.key), p.message) for p in error.problems], error.source) from None
