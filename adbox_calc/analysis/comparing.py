"""Load effects that an engineer gives, set beside those of our own analysis."""

import numpy as np
from numpy.typing import ArrayLike

from adbox_calc.notation.text import fixed, plain
from adbox_calc.notation.units import Unit

TOLERANCE = 0.15  # another model of a continuous girder's stiffness moves its greater effects about this far
_TRACE = 0.05  # kip or kip-ft: what rounding leaves in a table


def disagreement(
    what: str, x: ArrayLike, given: ArrayLike, own: ArrayLike, unit: Unit, tolerance: float = TOLERANCE
) -> str | None:
    """A sentence on where the ``given`` effects at the locations ``x`` are furthest from our ``own``, if too far.

    ``what`` names them, as in "HS20 truck: the table's M_max". ``unit`` is the one to print in. The ``tolerance``
    is a share of our value; near a zero, where shares mean little, it is a share of half our greatest value.
    """
    places, theirs, ours = (np.atleast_1d(np.asarray(values, float)) for values in (x, given, own))
    allowed = tolerance * np.maximum(abs(ours), abs(ours).max() / 2) + _TRACE * unit.scale
    excess = abs(theirs - ours) / allowed
    if excess.max() <= 1:
        return None
    # A value that is too small is named first, since it may raise a rating.
    too_small = (excess > 1) & (np.sign(ours) * theirs < abs(ours))
    at = (excess * too_small if too_small.any() else excess).round(6).argmax()
    return (
        f"{what} at {fixed(places[at] / 12, 2)} ft is {plain(theirs[at], unit, 4)}, "
        f"where this program's analysis gives {plain(ours[at], unit, 4)}."
    )
