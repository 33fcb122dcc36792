"""Examples A to E of the source, worked by this package's formulas beside the published values.

The figures are those of Eschbacher and Wisdom (2025). Tolerances allow for their rounding.
"""

from collections.abc import Iterator
from typing import NamedTuple

from adbox_calc.companions.steel_box.formulas import loads, section, strength
from adbox_calc.companions.steel_box.web import Panel, web_strength
from adbox_calc.notation.sheet import SILENT

_PSI = 1000


class Comparison(NamedTuple):
    example: str
    quantity: str
    published: float
    computed: float
    tolerance: float

    @property
    def met(self) -> bool:
        return abs(self.computed - self.published) <= self.tolerance


def _inclined_web() -> Iterator[Comparison]:
    theta = section.web_angle.raw(1 / 4)
    D_w = section.sloped_depth.raw(42, theta)
    V_box, V_plumb = (web_strength(SILENT, 50, depth, Panel(0.375)).V_p for depth in (D_w, 42))
    demand = loads.shear_along_web.raw(400, theta)
    yield Comparison("A", "Depth of the web along its slope, in", 43.2926, D_w, 5e-5)
    yield Comparison("A", "Plastic shear of the real web, kip", 470.81, V_box, 0.005)
    yield Comparison("A", "Shear in the plane of the web, kip", 412.31, demand, 0.005)
    yield Comparison("A", "Demand over capacity, real web", 0.876, demand / V_box, 5e-4)
    yield Comparison("A", "Plastic shear of the equivalent web, kip", 456.75, V_plumb, 0.005)
    yield Comparison("A", "Demand over capacity, equivalent web", 0.876, 400 / V_plumb, 5e-4)


def stress_of_b(k: float) -> float:
    """The buckling stress of example B's flange in psi, for any k."""
    return float(_PSI * strength.stiffened_buckling.raw(50, k, 21.5, 0.4375))


def coefficient_of_b() -> float:
    """What example B's two stiffeners give, before the limit."""
    about_base = 23.3 + 5.58 * (7.05 - 1.54) ** 2
    return float(strength.stiffener_coefficient.raw(about_base, 2, 0.4375, 21.5))


def _stiffened_flange() -> Iterator[Comparison]:
    # k is not published; it follows from the published limit on w/t, whose rounding is worth 4 psi.
    for limit, published in ((68.06, 44340.7), (68.06, 44342.6), (67.70, 44186.7)):
        k = (limit / 6650) ** 2 * 50 * _PSI
        yield Comparison("B", f"Buckling stress with k = {k:.3f}, over its limit, psi", published, stress_of_b(k), 4)


def _equivalent_flanges() -> Iterator[Comparison]:
    flanges = (
        (0.375, 39, 9689, 25.73, 0.573, 9601),
        (0.5, 39, 17226, 25.70, 0.769, 17334),
        (0.375, 19.5, 31327, 19.16, 0.773, 31512),
        (0.5, 19.5, 35398, 21.49, 0.921, 35559),
    )
    for t, w, of_box, b_eq, t_eq, of_girder in flanges:
        box = _PSI * strength.stiffened_buckling.raw(36, strength.K_LIMIT, w, t)
        girder = _PSI * strength.i_girder_buckling.raw(36, b_eq, t_eq)
        yield Comparison("C", f"Buckling stress of the box, {t:g} in plate, {w:g} in panels, psi", of_box, box, 1)
        yield Comparison("C", f"Buckling stress of the flange {b_eq:.2f} × {t_eq} in, psi", of_girder, girder, 1)


def _negative_moment() -> Iterator[Comparison]:
    F_cr = strength.i_girder_buckling.raw(36, 19.16, 0.773)
    R_b = strength.load_shedding.raw(27.5025, 42, 0.4375, 19.16 * 0.773, F_cr)
    # The tension flange's modulus is not published. It is the larger flange, and does not govern.
    M_u = strength.flexural_strength.raw(36, float("inf"), R_b * F_cr, 856.76)
    yield Comparison("D", "Reduction for bend-buckling", 1, R_b, 5e-4)
    # The source's program gives 2249.83 and its own check 2249.85.
    yield Comparison("D", "Negative moment strength, from the published modulus, kip-ft", 2249.83, M_u / 12, 0.03)


def _distribution() -> Iterator[Comparison]:
    W_L = loads.wheel_lines_per_box.raw(loads.lanes_per_box.raw(2, 2), 2)
    yield Comparison("E", "Wheel lines on one web, two lanes on two boxes", 1.113, loads.half.raw(W_L), 0.001)


def comparisons() -> list[Comparison]:
    return [*_inclined_web(), *_stiffened_flange(), *_equivalent_flanges(), *_negative_moment(), *_distribution()]
