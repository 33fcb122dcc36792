"""What is rated: a vehicle at a level, and the factors that it takes on one span."""

from typing import NamedTuple

from adbox_calc.agencies.vehicles import Loading, Vehicle
from adbox_calc.notation.units import Value

STRENGTH_I, STRENGTH_II, SERVICE_I, SERVICE_III = "Strength I", "Strength II", "Service I", "Service III"
STRENGTH, SERVICE = "Strength", "Service"  # where a specification has one of each
DESIGN_LEVELS = ("inventory", "operating")


class Load(NamedTuple):
    """A vehicle at a level. The parts of a design load are several loads under one ``name``."""

    name: str
    level: str  # inventory, operating, legal or permit
    vehicle: Vehicle
    impact: float | None  # percent; None leaves it to the specification
    permit: str = ""  # the type of permit
    given_factor: float | None = None  # in place of the tabulated live load factor
    service: bool = False  # whether its service limit state is rated too
    lane: float = 0.0  # the uniform load that goes with the vehicle
    only: str = ""  # "moment" or "shear", if it is for checks of that alone
    factor_source: str = "input"  # of the given factor
    as_commercial: bool = False  # whether an emergency vehicle takes the factor of the commercial trucks

    @property
    def design(self) -> bool:
        """Whether it is a part of the design load."""
        return self.level in DESIGN_LEVELS

    def suits(self, uses_shear: bool) -> bool:
        """Whether a check of shear, or of moment, takes it."""
        return self.only != ("moment" if uses_shear else "shear")

    @property
    def commercial(self) -> bool:
        """A legal truck other than an emergency vehicle."""
        return self.level == "legal" and self.vehicle.group != "emergency"

    @property
    def loading(self) -> Loading:
        """All that is rated under its name."""
        return Loading.of(self.name if self.design else self.vehicle)


class LoadFactors(NamedTuple):
    """The numbers that turn one lane of axles into a factored load: of one case, or arrays for many."""

    gamma: Value
    IM: Value
    one_lane: Value  # whether it takes the distribution factor of one lane, without multiple presence
    gamma_service: Value = 1.0
    w_lane: Value = 0.0
    IM_by_length: Value = False  # whether, for shear, the impact follows the length that is loaded
    P_max: Value = 0.0  # the heaviest axle
    strand_limit: Value = 0.0  # as a share of the yield strength, where that depends on the level


class Case(NamedTuple):
    """A load with its factors on one span."""

    load: Load
    factors: LoadFactors


class DistributionFactors(NamedTuple):
    """The governing factors, and those of one lane without multiple presence, for special permits."""

    g_m: float
    g_m_permit: float
    g_v: float
    g_v_permit: float
