"""Write the arguments of ``bridge.override`` as the [[overrides]] of its file."""

import inspect
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from adbox_calc.box_beam.inputs.beam_names import BEAMS
from adbox_calc.box_beam.inputs.keys import Override
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.formula import AnyFormula, Formula
from adbox_calc.reading.values import checked


def entries_with(
    earlier: Sequence[Override], given: Mapping[str, object], reason: str, beam: object, span: str | None
) -> tuple[list[dict[str, Any]], dict[str, AnyFormula]]:
    """The ``earlier`` entries with the ``given`` ones in their place, and each given formula by its recorded text."""
    if not given:
        raise InputError('override needs a symbol, as in bridge.override(M_n=1900 * kip_ft, reason="Load test").')
    if not reason and any(value is not None for value in given.values()):
        raise InputError([Problem("reason", 'is missing. Allowed: words for the checker, as in reason="Load test".')])
    beam = checked("beam", beam, BEAMS)
    narrowed = {key: value for key, value in {"beam": beam, "span": span}.items() if value not in ("both", None)}
    replaced = [entry for entry in earlier if entry.symbol in given and (entry.beam, entry.span) == (beam, span)]
    entries = [
        {key: getattr(entry, key) for key in entry.keys if key in entry.given}
        for entry in earlier
        if entry not in replaced
    ]
    formulas = {}
    for symbol, value in given.items():
        if value is None:
            if all(entry.symbol != symbol for entry in replaced):
                raise InputError([Problem(symbol, "has no override to remove, for that beam and span.")])
        elif isinstance(value, Formula):
            record = textwrap.dedent(inspect.getsource(value.function)).strip()
            formulas[record] = value
            entries.append({"symbol": symbol, "formula": record, "reason": reason, **narrowed})
        elif callable(value):
            raise InputError(
                [Problem(symbol, f"{value!r:.60} cannot print itself. Allowed: a function under @ab.formula.")]
            )
        else:
            entries.append({"symbol": symbol, "value": value, "reason": reason, **narrowed})
    return entries, formulas
