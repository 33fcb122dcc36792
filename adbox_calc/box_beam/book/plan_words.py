"""What the plans call the inputs. A key that is not here prints under the meaning that it declares."""

import re
from collections.abc import Iterator

from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.reading.records import Key

_EXTENT = {"start": "from", "end": "to", "beam": "beam"}
_SIDE = {"edge_to_curb": "edge of bridge to face of curb", "outer_beams": "beams that carry it"}
# By the table or list that holds each key; "" is the top of the file.
_LABELS = {
    "": {
        **{"profile": "owner's profile", "geometry": "geometry", "beam": "precast beam", "deck": "composite deck"},
        **{"strands": "prestressing strands", "rebar": "reinforcing steel", "losses": "prestress losses"},
        **{"left_side": "left side, at beam 1", "right_side": "right side", "rating": "rating"},
    },
    "geometry": {
        **{"total_span": "beam length", "end_offset": "beam end to centerline of bearing"},
        **{"bearing_width": "bearing length, along the span", "total_width": "width, out to out"},
        **{"barrier_width": "barrier width", "design_lanes": "design lanes"},
    },
    "beam": {
        **{"section": "section", "standard": "standard drawing", "concrete_strength": "concrete strength"},
        **{"concrete_strength_at_transfer": "strength at release", "unit_weight": "unit weight"},
        **{"aggregate_factor": "aggregate factor", "aggregate_size": "maximum aggregate size", "height": "depth"},
        **{"top_flange": "top flange", "bottom_flange": "bottom flange", "end_web": "each outer web"},
        **{"shear_width": "total web width at the keyways", "density_factor": "lightweight concrete factor, λ"},
        **{"solid_ends": "solid length at each end", "joint_width": "joint width", "joint_fill": "joint fill"},
        "diaphragms": "diaphragms",
    },
    "deck": {
        **{"thickness": "thickness", "concrete_strength": "concrete strength", "unit_weight": "unit weight"},
        **{"wearing_depth": "sacrificial wearing depth", "haunch": "haunch at midspan"},
        "end_haunch": "haunch at the bearings",
    },
    "strands": {"type": "type", "diameter": "diameter", "corrosion": "corrosion exposure"},
    "rebar": {"yield_strength": "yield strength", "bars": "full-length bars", "stirrups": "stirrups"},
    "loads": {
        **{"barrier": "weight of a barrier", "surfacing_unit_weight": "wearing surface unit weight"},
        **{"surfacing_measured": "wearing surface is field measured", "utilities": "utilities on the beam"},
    },
    "left_side": _SIDE,
    "right_side": _SIDE,
    "losses": {
        **{"humidity": "relative humidity", "age_at_transfer": "age at release"},
        **{"age_at_deck": "age at deck or overlay", "total": "total loss, as given"},
    },
    "distribution": {
        **{"connection": "beams are connected", "moment": "moment factor, as given", "shear": "shear factor, as given"},
        **{"permit_moment": "one-lane moment factor, as given", "permit_shear": "one-lane shear factor, as given"},
    },
    "damage": {"failed_shear_keys": "beams with failed shear keys", "bends_sideways": "beams free to bend sideways"},
    "rating": {
        **{"beam": "beams rated", "condition_rating": "NBI superstructure condition", "system_factor": "system factor"},
        **{"adtt": "ADTT, one direction", "service": "service checks for", "permit": "permit type"},
        **{"service_load_factor": "Service III load factor, HL-93", "tension_limit": "tension limit, as given"},
        **{"impact": "impact, as given", "live_load_factor": "live load factors, as given"},
        **{"permit_one_lane": "routine permits in one lane", "optional_vehicles": "further legal vehicles"},
        **{"route_class": "route class", "posting_sign": "posting sign"},
        "posting_threshold": "review for posting under",
    },
    "diaphragms": {"at": "center, from the left bearing", "thickness": "thickness", "weight": "weight on the beam"},
    "layers": {
        **{"height": "height above the soffit", "spacing": "spacing", "debonded": "debonded"},
        **{"end_height": "height at the ends", "hold_down": "beam end to hold-down"},
    },
    "bars": {"height": "height above the soffit"},
    "stirrups": {"until": "up to, from the bearing", "legs": "legs", "lap": "lap", "required_area": "area counted"},
    "voids": {"diameter": "diameter", "width": "width", "height": "height", "chamfer": "chamfer"}
    | {"bottom_chamfer": "bottom chamfer"},
    "lost_strands": _EXTENT | {"layer": "layer"},
    "stirrup_loss": _EXTENT | {"loss": "section loss"},
    "observed": _EXTENT | {"kind": "finding", "across_to": "across to", "layer": "layer", "depth": "depth"},
}
# The caption of each list, where {} takes whose it is.
_CAPTIONS = {
    "diaphragms": "Diaphragms{}.",
    "layers": "Strand layers{}.",
    "bars": "Full-length bars{}.",
    "end_bars": "Bottom bars over the bearings{}.",
    "stirrups": "Stirrups{}, symmetric about midspan.",
    "extended": "Extended strands{}.",
    "corners": "Corners of the outline{}.",
    "lost_strands": "Lost strands{}, located from the left bearing.",
    "stirrup_loss": "Stirrup section loss{}, located from the left bearing.",
    "observed": "Inspection findings{}, located from the left bearing.",
}
_VALUES = {
    "connection": {"unit": "to act as a unit", "loose": "loosely"},
    "beam": {"both": "exterior and interior"},
    "corrosion": {"low-to-moderate": "low to moderate"},
}


def sentence(words: str) -> str:
    return words[:1].upper() + words[1:]


def label(group: str, name: str, key: Key) -> str:
    """For the ``key`` of that ``name``, in the table or list ``group``."""
    return sentence(_LABELS.get(group, {}).get(name) or key.meaning.removeprefix("custom section: "))


def caption(name: str, owner: str) -> str:
    """Of the list of that ``name``. ``owner`` is empty, or such as " of Span 2"."""
    return _CAPTIONS.get(name, sentence(name.replace("_", " ")) + "{}.").format(owner)


def value_words(name: str, shown: str) -> str:
    """A choice in words, in place of the file's own for it."""
    return shown.replace("-", " ") if name == "kind" else _VALUES.get(name, {}).get(shown, shown)


def _keys() -> Iterator[tuple[str, str]]:
    for group, table in BeamInput.keys.items():
        if isinstance(table.shape, type):
            yield from ((f"{group}.{name}", f"“{key.meaning}” ({group})") for name, key in table.shape.keys.items())


def in_plain_words(warning: str) -> str:
    """A warning as the book prints it: each key of the file that it names gives way to that key's meaning."""
    meanings = dict(_keys())

    def words(key: re.Match[str]) -> str:
        if key[1] not in meanings:
            return key[0]
        entry = re.sub(r"[\[\]._]+", " ", key[2]).strip()
        return f"the input {meanings[key[1]]}" + (f", {entry}," if entry else "")

    return sentence(re.sub(r"\b([a-z_]+\.[a-z_]+)((?:\[\d+\])?(?:\.\w+)?)", words, warning))
