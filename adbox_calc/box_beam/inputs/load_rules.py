"""Rules that span several keys of the sides and of the named loads. Each yields the problems that it finds."""

from adbox_calc.box_beam.inputs.beam_names import numbers_of
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.load_keys import NAMED_LOADS
from adbox_calc.box_beam.inputs.places import SLACK, Problems, feet
from adbox_calc.box_beam.inputs.sides import edges, has_sides
from adbox_calc.errors import Problem
from adbox_calc.reading.values import normalize_name, quote


def side_widths(inputs: BeamInput) -> Problems:
    if not has_sides(inputs):
        return
    (left, right), geometry = edges(inputs), inputs.geometry
    if left.width + right.width >= geometry.total_width:
        wider, other = (left, right) if left.width >= right.width else (right, left)
        message = f"and {feet(other.width)} on the {other.name} leave no roadway."
        allowed = f"Allowed: together under {feet(geometry.total_width)}."
        yield Problem(f"{wider.name}_side.edge_to_curb", f"{feet(wider.width)} {message} {allowed}")
    for edge in (left, right):
        if edge.sidewalk > edge.width + SLACK:
            message = f"is more than the {feet(edge.width)} from the edge to the curb. Allowed: up to that, or set"
            key = f"{edge.name}_side"
            yield Problem(f"{key}.sidewalk_width", f"{feet(edge.sidewalk)} {message} {key}.edge_to_curb.")
        if (edge.outer_beams or 0) > geometry.beam_count:
            message = f"{edge.outer_beams} is more beams than there are. Allowed: 1 to {geometry.beam_count}."
            yield Problem(f"{edge.name}_side.outer_beams", message)


def sidewalks(inputs: BeamInput) -> Problems:
    for key, side in (("left_side", inputs.left_side), ("right_side", inputs.right_side)):
        if side is None:
            continue
        if side.sidewalk_width and side.pedestrians is None:
            message = "is missing; a sidewalk needs it. Allowed: true if pedestrians act with the trucks, or false."
            yield Problem(f"{key}.pedestrians", message)
        if side.pedestrians and not side.sidewalk_width:
            yield Problem(f"{key}.sidewalk_width", "is missing; pedestrians need it. Allowed: a length.")
        if side.pedestrians and not side.outer_beams:
            message = (
                f"is missing; pedestrians need it. Allowed: 1 to {inputs.geometry.beam_count} beams that carry them."
            )
            yield Problem(f"{key}.outer_beams", message)
        if side.pedestrian_load and not side.pedestrians:
            yield Problem(f"{key}.pedestrian_load", f"would not be used. Allowed: only with {key}.pedestrians = true.")
        if side.pedestrians and inputs.platoons:
            message = "true cannot be rated with [[platoons]], whose factors have no pedestrians. Allowed: false."
            yield Problem(f"{key}.pedestrians", message)


def named_loads(inputs: BeamInput) -> Problems:
    seen = set()
    for table in NAMED_LOADS:
        for n, load in enumerate(getattr(inputs, table), 1):
            if normalize_name(load.name) in seen:
                yield Problem(
                    f"{table}[{n}].name", f"{quote(load.name)} is taken. Allowed: a name that no other load has."
                )
            seen.add(normalize_name(load.name))
            if not numbers_of(load.beams, count := inputs.geometry.beam_count):
                yield Problem(
                    f"{table}[{n}].beams", f'"{load.beams}" is no beam of {count}. Allowed: "all", or numbers.'
                )


def point_loads(inputs: BeamInput) -> Problems:
    for n, load in enumerate(inputs.point_loads, 1):
        if not 0 <= load.at <= inputs.span + SLACK:
            message = f"{feet(load.at)} is not between the bearings. Allowed: 0 ft to {feet(inputs.span)}."
            yield Problem(f"point_loads[{n}].at", message)
    if inputs.point_loads and not inputs.method_named(inputs.method).whole_span:
        yield Problem(
            "method",
            f'"{inputs.method}", as set here, looks at a few points and could miss the section under a point load. '
            "Allowed: a method with options.whole_span on.",
        )


RULES = (side_widths, sidewalks, named_loads, point_loads)
