"""A section as it is rated: where it is, and what acts on it. The file gives that, or the girder's analysis does."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.rating.loads import DistributionFactors


class Place(NamedTuple):
    """A section, and the sense in which it is bent."""

    name: str
    key: str  # of the file's entry that describes it, for an error
    negative: bool
    x: float | None  # from the left bearing; of a girder that is analyzed, from the first
    near: float | None  # from the nearer bearing of its span
    L: float
    g: DistributionFactors
    shape: str | None = None
    span: int | None = None  # from 0; None where the file gives the effects
    composite: bool = True
    from_pier: float = 0.0
    sign: int = 1  # of the shear that is rated
    pier: int = 0  # the one whose distribution factors it takes, if any

    @property
    def called(self) -> str:
        """For a warning. Many sections of a search share one shape, and so one warning."""
        return f"at {self.name}" if self.span is None else f"of {self.shape or f'span {self.span + 1}'}"


class MomentAt(NamedTuple):
    """Moments are positive in the sense that is rated. ``live`` has the loads that are rated here, by number."""

    place: Place
    dead: Dead
    live: Mapping[int, float]
    design: float  # that of HL-93, which gives the prestress its gain and the next lane its load
    resistance: float | None = None
    flange_resistance: float | None = None
    unbraced: Sequence[str] = ()  # the shapes that may share an unbraced length with it


class ShearAt(NamedTuple):
    """Shears are positive in the sense that is rated. The moments beside them have their own signs."""

    place: Place
    V_DC: float
    V_DW: float
    live: Mapping[int, float]
    spacing: float | None  # of the stirrups or the stiffeners
    end_panel: bool = False
    M_DC: float = 0.0
    M_DW: float = 0.0
    moments: Mapping[int, float] = {}
    simplified: bool = False
    straight_only: bool = False  # whether the straight strands alone set the depth
    reverse: bool = False  # whether the shear is against that which the harped strands carry
