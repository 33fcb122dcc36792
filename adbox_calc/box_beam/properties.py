"""Everything about an intact beam that does not depend on the vehicle or on the section rated."""

import math
from collections.abc import Callable
from typing import NamedTuple

from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.dead_load import DeadEffects, DeadLoads, dead_effects
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.section import Section, section
from adbox_calc.box_beam.specification import Specification
from adbox_calc.box_beam.unlike_beams import among_others
from adbox_calc.notation.citing import citing
from adbox_calc.notation.common import quotient
from adbox_calc.notation.overrides import Overrides
from adbox_calc.notation.sheet import Sheet, Sheets, silent
from adbox_calc.prestressed.flexure import FlexuralResistance
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.prestress import Losses, Prestress
from adbox_calc.prestressed.stirrups import Region
from adbox_calc.rating.loads import DistributionFactors

# The losses of a girder with the strands of some section, under the dead load there.
LossesAt = Callable[[Sheet, Girder, DeadEffects], Losses]


class Distribution(NamedTuple):
    factors: DistributionFactors
    J: float
    d_e: float
    lanes: float


class Web(NamedTuple):
    f_c: float
    b_w: float  # the width that resists shear
    d_v: float  # at midspan
    x_v: float  # the critical section
    phi_v: float
    regions: list[Region]
    V_max: float = math.inf  # these two, where the specification has them
    s_xe: float = 0.0
    f_c_t: float = 0.0  # the strength under the root: less than f_c, in lightweight concrete


class Resistance(NamedTuple):
    """What a specification makes of the section."""

    prestress: Prestress
    flexure: FlexuralResistance
    web: Web
    f_r: float
    f_t: float
    phi_cs: float = 1.0
    phi_cs_v: float = 1.0  # the same for shear
    losses_at: LossesAt | None = None  # None where those of midspan apply along the beam


class BeamProperties(NamedTuple):
    rated: RatedBeam
    specification: Specification
    method: Method
    overrides: Overrides
    section: Section
    loads: DeadLoads
    distribution: Distribution
    midspan: Station
    dead_at_midspan: DeadEffects
    prestress: Prestress
    flexure: FlexuralResistance
    web: Web
    f_r: float
    f_t: float
    phi_cs: float
    phi_cs_v: float
    losses_at: LossesAt | None

    @property
    def L(self) -> float:
        return self.section.layout.L

    @property
    def inputs(self) -> BeamInput:
        return self.rated.inputs

    @property
    def span(self) -> str:
        return self.rated.span

    @property
    def position(self) -> str:
        return self.rated.position

    @property
    def label(self) -> str:
        return self.rated.label

    def cited(self, sheet: Sheet) -> Sheet:
        """The ``sheet``, with the clauses of this beam's specification."""
        return citing(sheet, self.specification.clauses)

    def once(self, sheet: Sheet) -> Sheet:
        """The ``sheet`` for steps that are worked once for the beam: a given value replaces its symbol."""
        return self.overrides._replace(scales={}).on(self.cited(sheet))

    def along_span(self, sheet: Sheet) -> Sheet:
        """The ``sheet`` for steps that are worked again at each section: a given value sets their scale."""
        sheet = self.cited(sheet)
        return self.overrides._replace(values={}).on(sheet) if any(self.overrides) else sheet


def beam_properties(
    rated: RatedBeam, specification: Specification, method: Method, overrides: Overrides, parts: Sheets = silent
) -> BeamProperties:
    """The properties of a ``rated`` beam, with each part of the working on its sheet of ``parts``."""
    once = overrides._replace(scales={})

    def sheets(part: str) -> Sheet:
        return once.on(citing(parts(part), specification.clauses))

    cross_section = section(sheets("section"), rated.inputs, method, specification.density_factor)
    cross_section = among_others(sheets("section"), rated, cross_section, method, specification.density_factor)
    loads = specification.dead_loads(sheets("loads"), rated, cross_section)
    shares = specification.distribution(sheets("distribution"), rated, cross_section, method)
    sheet, L = sheets("midspan"), cross_section.layout.L
    midspan = Station.at(L, sheet(quotient, L, 2.0, name="x", text="Location of midspan"))
    dead = dead_effects(sheet, loads, L, midspan, shear=False, example=True)
    resistance = specification.resistance(sheets, rated, cross_section, dead, method)
    return BeamProperties(
        rated, specification, method, overrides, cross_section, loads, shares, midspan, dead, *resistance
    )
