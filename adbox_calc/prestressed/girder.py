"""What the calculations need to know of a pretensioned girder, whatever its shape."""

from typing import NamedTuple


class Gross(NamedTuple):
    """The bare girder or the composite section: area, inertia, centroid and modulus at the soffit."""

    A: float
    I: float
    y: float
    S: float


class Concrete(NamedTuple):
    """The girder's strength and modulus, in service and at transfer."""

    f_c: float
    E_c: float
    f_ci: float
    E_ci: float
    reduced: float = 0.0  # λ² times f_c, where that is known

    @property
    def f_c_t(self) -> float:
        """The strength whose root stands in cracking, shear and bond."""
        return self.reduced or self.f_c


class CompositeDeck(NamedTuple):
    """The structural thickness, the center above the soffit, the strength and the modulus."""

    t_s: float
    y_d: float
    f_c: float
    E: float
    b: float = 0.0  # its width, where that is not the compression flange's


class Strand(NamedTuple):
    """``type`` is "low-relaxation" or "stress-relieved". Only development needs the diameter ``d_b``."""

    type: str
    area: float
    f_pu: float
    f_py: float
    E_p: float
    d_b: float = 0.0


class Harp(NamedTuple):
    """A row falls from ``end_height``, at each end of the girder, to its own height over this ``length``."""

    end_height: float
    length: float


class Row(NamedTuple):
    """A layer of strands or of bars, at midspan."""

    area: float
    height: float  # above the soffit
    depth: float  # below the top of the deck
    in_tension: bool  # at or under the girder's mid-height
    harp: Harp | None = None
    bar_size: str = ""


class Steel(NamedTuple):
    """The rows, the area and the centroid of all strands at midspan, and the grade of the bars."""

    strands: list[Row]
    bars: list[Row]
    A_p: float
    y_p: float
    f_y: float = 0.0
    E_s: float = 0.0


class Girder(NamedTuple):
    """Without a ``deck``, the composite section is the bare one."""

    h: float
    h_c: float  # with the deck
    mid_height: float  # steel at or under it is on the tension side
    b: float  # of the compression flange
    t_tf: float  # of the top flange, if it is as wide as that; otherwise 0
    b_w: float
    e_end: float  # from the end of the girder to the center of the bearing
    bare: Gross
    composite: Gross
    concrete: Concrete
    deck: CompositeDeck | None
    strand: Strand
    steel: Steel
    strands_name: str  # what an error calls the strands

    @property
    def harped(self) -> bool:
        """Whether any row of strands is."""
        return any(row.harp for row in self.steel.strands)
