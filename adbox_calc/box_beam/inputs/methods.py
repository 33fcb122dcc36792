"""A method is data: a specification and its options. Ten of those set the published method apart from the code."""

from typing import NamedTuple

PUBLISHED, CODE, LOAD_FACTOR = "adbox", "aashto", "lfr"
TITLES = {PUBLISHED: "published AD-BOX method", CODE: "AASHTO LRFR", LOAD_FACTOR: "AASHTO LFR"}

# Each option, with what the calculation does when it is off and when it is on.
OPTIONS = {
    "whole_span": ("a few fixed points are rated", "every check is searched along the whole span"),
    "barrier_offset": ("the overhang is half the end web", "the overhang is half the end web less the barrier"),
    "code_shear": (
        "shear takes φ = 1.0, the weaker concrete, the whole webs and the system factor",
        "shear takes φ = 0.90 (0.85 with debonding), the beam's concrete, and the webs less any known keyways",
    ),
    "partial_lane_load": (
        "for shear the lane load covers the span",
        "for shear the lane load lies only beyond the section",
    ),
    "converged_strain": (
        "the shear strain is that of the factored vehicle",
        "the shear strain is that of the rated load",
    ),
    "strand_development": ("bonded strands count in full", "strands count as far as they are developed"),
    "longitudinal_rating": ("longitudinal steel is reported only", "longitudinal steel has a rating factor"),
    "low_reinforcement": ("minimum reinforcement is reported only", "resistance under the minimum is reduced"),
    "code_permits": (
        "permits follow the report's Service I and one-lane choice",
        "routine permits and Service I take the governing factor, on the plain cracked section",
    ),
    "statics_floor": (
        "the distribution formulas stand as they are",
        "no beam carries less than its equal share of the loaded lanes",
    ),
}
# The same for the options that neither method sets.
FURTHER_OPTIONS = {
    "losses_at_section": ("the losses of midspan apply along the beam", "each section has its own losses"),
    "strain_compatibility": (
        "flexure takes the approximate formula for strand stress",
        "flexure takes each layer of steel at its own strain",
    ),
    "current_modulus": (
        "the modulus of concrete is from the square root of its strength",
        "the modulus of concrete is by the current formula",
    ),
    "gvw_on_span": ("GVW/AL is that of the whole vehicle", "GVW/AL is that of the axles on the span"),
    "deck_shrinkage_stress": (
        "deck shrinkage adds prestress in the refined losses, but its tension at the soffit is left out",
        "deck shrinkage adds both prestress, in the refined losses, and tension at the soffit",
    ),
    "bearing_rating": ("the steel at the bearing is shown apart", "the steel at the bearing may govern"),
    "end_axle": ("an axle at the end is shared by S/D", "an axle at the end is shared by the lever rule"),
}


class Method(NamedTuple):
    """The options in force. The first ten after the name make the two presets."""

    name: str
    whole_span: bool
    barrier_offset: bool
    code_shear: bool
    partial_lane_load: bool
    converged_strain: bool
    strand_development: bool
    longitudinal_rating: bool
    low_reinforcement: bool
    code_permits: bool
    statics_floor: bool
    strain_compatibility: bool = False
    current_modulus: bool = False
    losses: str = "refined"
    gvw_on_span: bool = False
    deck_shrinkage_stress: bool = False
    bearing_rating: bool = False
    end_axle: bool = True
    losses_at_section: bool = False
    specification: str = "LRFR"

    def as_preset(self, name: str) -> "Method":
        """The named preset, with this method's further options."""
        return self._replace(name=name, **dict.fromkeys(OPTIONS, name == CODE))  # type: ignore[arg-type]

    @property
    def takes(self) -> tuple[str, ...]:
        """The options that a file may set for its specification. The others stay as the preset has them."""
        return _TAKES[self.specification]

    @property
    def is_code(self) -> bool:
        """Whether all ten options are on."""
        return all(getattr(self, option) for option in OPTIONS)

    @property
    def departures(self) -> dict[str, object]:
        """The options that differ from the plain preset."""
        plain = PRESETS[self.name]
        return {key: mine for key, mine, usual in zip(self._fields, self, plain) if mine != usual}

    @property
    def title(self) -> str:
        """Its name, and each departure from it in words."""
        words = OPTIONS | FURTHER_OPTIONS
        changes = "; ".join(
            words[option][bool(value)] if option in words else f"the {option.replace('_', ' ')} are {value}"
            for option, value in self.departures.items()
        )
        return TITLES[self.name] + (f", except that {changes}" if changes else "")


def _preset(name: str, on: bool) -> Method:
    return Method._make([name, *[on] * len(OPTIONS), *Method._field_defaults.values()])


PRESETS = {
    PUBLISHED: _preset(PUBLISHED, False),
    CODE: _preset(CODE, True),
    LOAD_FACTOR: _preset(LOAD_FACTOR, True)._replace(specification="LFR"),
}
BY_THE_CODE = (CODE, LOAD_FACTOR)  # one for each specification
_ALWAYS = ("current_modulus", "losses", "losses_at_section")
_TAKES = {
    "LRFR": (*OPTIONS, *_ALWAYS, "strain_compatibility", "gvw_on_span", "deck_shrinkage_stress", "bearing_rating"),
    "LFR": (*_ALWAYS, "end_axle"),
}
