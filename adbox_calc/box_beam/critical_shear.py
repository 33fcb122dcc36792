"""The critical section for shear under the load that gives it the most: where a book shows the web."""

from adbox_calc.analysis.moving import worst_position
from adbox_calc.analysis.stations import Station, stations_from
from adbox_calc.box_beam.dead_load import dead_effects
from adbox_calc.box_beam.loaded_section import LoadedSection, axle_by_axle
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.moving_loads import MovingLoads
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.rating.loads import Case


def heavier_end(beam: BeamProperties) -> Station:
    """The critical section with the more dead load shear."""
    ends = [Station.at(beam.L, beam.web.x_v, right) for right in (False, True)]
    left, right = (dead_effects(SILENT, beam.loads, beam.L, end, True) for end in ends)
    return ends[1] if round(right.V_DC + right.V_DW, 6) > round(left.V_DC + left.V_DW, 6) else ends[0]


def most_shear_of(loads: MovingLoads) -> tuple[Case, Case]:
    """The cases with the most factored shear at the critical section: of the design load, and of all."""
    beam = loads.member.beam
    trials = loads.for_shear(stations_from(beam.L, [beam.web.x_v], []))
    heaviest_first = [loads.cases[row] for row in trials.cell[(-trials.at.V_L).argsort(kind="stable")]]
    heaviest = heaviest_first[0]
    return next((case for case in heaviest_first if case.load.level == "inventory"), heaviest), heaviest


def under_most_shear(sheet: Sheet, member: Member, case: Case, station: Station) -> LoadedSection:
    position = worst_position(case.load.vehicle, member.beam.L, station.x, for_shear=True)
    return axle_by_axle(sheet, member, station, case, position, shear=True)
