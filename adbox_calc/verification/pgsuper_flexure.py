"""The nominal moment as PGSuper finds it: by strain compatibility, with a curve for the concrete. No rating uses it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd.materials import strand_stress_at_strain

Strips = NDArray[np.float64]
Concrete = Callable[[Strips, float], Strips]  # the stress at each strain, for a strength

_CRUSHING = 0.003
_STRAND_CURVE = 887.0, 27613.0, 112.4, 7.36  # PCI's, as WBFL has it
_STRIPS = 4000


class Balanced(NamedTuple):
    """The depth of the neutral axis, the stress in the lowest strands, and the nominal moment."""

    c: float
    f_ps: float
    M_n: float


def stress_block(strains: Strips, f_c: float) -> Strips:
    """The code's rectangle, for concrete of 4 to 8 ksi."""
    beta_1 = 0.85 - 0.05 * (f_c - 4)
    return np.where(strains > _CRUSHING * (1 - beta_1), 0.85 * f_c, 0.0)


def concrete_curve(strains: Strips, f_c: float) -> Strips:
    """Unconfined concrete, with the constants of WBFL, in ksi."""
    n, k, E_c = 0.8 + f_c / 2.5, max(0.67 + f_c / 9, 1), 40 * (1000 * f_c) ** 0.5 + 1000
    r = strains / (f_c / E_c * n / (n - 1))
    return np.asarray(f_c * n * r / (n - 1 + r ** np.where(r < 1, n, n * k)))


def balanced(beam: BeamProperties, concrete: Concrete, f_pe: float) -> Balanced:
    """Midspan of a ``beam`` with no deck and no bars, with this ``concrete`` and effective prestress ``f_pe``."""
    girder = beam.section.girder
    areas, depths = np.array([(row.area, row.depth) for row in girder.steel.strands]).T
    share = (np.arange(_STRIPS) + 0.5) / _STRIPS
    stresses = concrete(_CRUSHING * (1 - share), girder.concrete.f_c)
    low, high = 0.0, girder.h
    for _ in range(30):
        c = (low + high) / 2
        strains = f_pe / girder.strand.E_p + _CRUSHING * (depths - c) / c
        f_ps = np.array([strand_stress_at_strain.raw(one, *_STRAND_CURVE, girder.strand.f_pu) for one in strains])
        compressions = stresses * np.where(share * c < girder.t_tf, girder.b, girder.b_w) * c / _STRIPS
        low, high = (c, high) if areas @ f_ps > compressions.sum() else (low, c)
    return Balanced(c, float(f_ps[depths.argmax()]), float((areas * f_ps) @ depths - compressions @ (share * c)))
