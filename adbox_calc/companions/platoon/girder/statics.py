"""The given load effects, held against statics and against each other."""

from collections.abc import Iterator, Sequence

from adbox_calc.agencies.vehicles import DESIGN_LOAD, Vehicle
from adbox_calc.analysis.comparing import disagreement
from adbox_calc.analysis.continuous import Beam, Effect
from adbox_calc.companions.platoon import lanes
from adbox_calc.companions.platoon.girder import fatigue
from adbox_calc.companions.platoon.girder.analysis import STEEL_WEIGHT
from adbox_calc.companions.platoon.girder.given import Traffic, by_name
from adbox_calc.companions.platoon.girder.keys import GirderFile, MomentSection, ShearSection
from adbox_calc.companions.platoon.girder.live_load import Sought, on_girder
from adbox_calc.errors import Problem
from adbox_calc.formulas.statics.loads import uniform_moment, uniform_shear
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import KIP, KIP_FT
from adbox_calc.reading.values import normalize_name

# A given effect, as a share of the least that statics leads one to expect.
_DOUBTFUL, _LEAST_LIVE, _LEAST_DEAD = 0.85, 0.7, 0.5
_INCLUDE = "the weight ratio, the impact and the distribution factor"
_SIGN = "so check its sign"

Section = MomentSection | ShearSection


def _effect(section: Section) -> Effect:
    return "shear" if isinstance(section, ShearSection) else "moment"


def _shown(section: Section, value: float) -> str:
    return plain(value, KIP if isinstance(section, ShearSection) else KIP_FT, 4)


def _known_exactly(file: GirderFile, section: Section) -> bool:
    return not file.layout.continuous and section.at is not None


def _of_axles(file: GirderFile, on: Traffic, section: Section) -> list[list[float]]:
    """The effects of HL-93 and each platoon on the simple spans that bracket this section.

    The other spans of a continuous girder are not known, so one of half the length stands for them.
    """
    shear = isinstance(section, ShearSection)
    if section.at is not None and not file.layout.continuous:
        places = [(on.L, section.at)]
    else:
        places = [(L, share * L) for L in (on.L, on.L / 2) for share in ((0, 0.3) if shear else (0.5,))]
    return [list(on._replace(L=L).from_axles(SILENT, _effect(section), x).values()) for L, x in places]


def _platoons(file: GirderFile, on: Traffic, section: Section) -> Iterator[tuple[str, float, float]]:
    """Each platoon's given effect, and the least that its axles suggest beside that of HL-93.

    Continuity changes both effects in much the same way, so their ratio tells more than either does.
    """
    if section.live:
        own, design = _of_axles(file, on, section), abs(by_name(section.live, DESIGN_LOAD) or 0)
        if isinstance(section, MomentSection) and section.negative:
            design /= 2  # Over a pier HL-93 has two trucks and two spans of lane load; a platoon is no longer.
        for n, platoon in enumerate(file.platoons, 1):
            given = abs(by_name(section.live, platoon.name) or 0)
            yield platoon.name, given, design * min(effects[n] / effects[0] for effects in own)


def _own_weight(file: GirderFile) -> float:
    """Of the girder and its deck along one inch, from their sizes; of steel, with the lightest shape."""
    deck = file.layout.spacing * file.deck.thickness * file.deck.unit_weight
    if file.prestressed:
        return deck + file.prestressed.area * file.prestressed.unit_weight
    assert file.steel
    return deck + STEEL_WEIGHT * min(
        sum(plate.width * plate.thickness for plate in (shape.top_flange, shape.web, shape.bottom_flange))
        for shape in file.steel.shapes
    )


def _on_girder_alone(section: MomentSection) -> float:
    return section.girder + section.noncomposite


def problems(file: GirderFile, on: Traffic) -> Iterator[Problem]:
    """The effects that cannot be those of this girder and these trucks."""
    tables: dict[str, Sequence[Section]] = {"moments": file.moments, "shears": file.shears}
    for name, sections in tables.items():
        for n, section in enumerate(sections, 1):
            for platoon, given, least in _platoons(file, on, section):
                if given < _LEAST_LIVE * least:
                    yield Problem(
                        f"{name}[{n}].live",
                        f"gives {platoon} {_shown(section, given)}, but beside that of {DESIGN_LOAD} its "
                        f"axles give {_shown(section, least)} or more. A given effect is not multiplied by "
                        f"weight_ratio. Allowed: effects that include {_INCLUDE}.",
                    )
    for n, section in enumerate(file.moments, 1):
        if _known_exactly(file, section):
            own = uniform_moment.raw(_own_weight(file), on.L, section.at)
            if _on_girder_alone(section) < _LEAST_DEAD * own:
                yield Problem(
                    f"moments[{n}].noncomposite",
                    f"with girder comes to {_shown(section, _on_girder_alone(section))}, but the girder and "
                    f"deck weigh enough for {_shown(section, own)}. Allowed: that of their whole weight.",
                )


def _beside_own_analysis(file: GirderFile, on: Traffic, section: Section, at: float) -> Iterator[str]:
    """On a continuous girder of constant stiffness. Of spans of the rated length, the first is taken."""
    beam, span, effect = Beam(file.layout.spans), file.layout.spans.index(file.layout.span), _effect(section)
    sign = -1 if (section.negative if effect == "moment" else at > on.L / 2) else 1
    sought = Sought(beam, effect, sign, span, beam.supports[span] + at)
    g, beside = on.g, span + (1 if at > on.L / 2 else -1)
    if effect == "moment" and sign < 0 and 0 <= beside < len(beam.spans):
        g = on.g_of((on.L + beam.spans[beside]) / 2)
    for load in on.loads:
        given, own = abs(by_name(section.live or {}, load.name) or 0), on_girder(SILENT, load, g, sought, False)
        if words := disagreement(f"The {effect} given for {load.name}", at, given, own, sought.unit):
            yield words


def _live_loads(file: GirderFile, on: Traffic, section: Section) -> Iterator[str]:
    if not section.live:
        return
    if len(file.layout.spans) > 1 and section.at is not None:
        yield from _beside_own_analysis(file, on, section, section.at)
        return
    own, what = _of_axles(file, on, section), _effect(section)
    if _known_exactly(file, section):
        for name, effect in zip([DESIGN_LOAD, *(platoon.name for platoon in file.platoons)], own[0]):
            if abs(share := (by_name(section.live, name) or 0) / effect - 1) > 0.02:
                yield (
                    f"The {what} given for {name} at {section.name} is {100 * abs(share):.0f} % "
                    f"{'over' if share > 0 else 'under'} that of its axles, with {_INCLUDE}."
                )
        return
    # Fixed ends would leave a third of the moment, but take little from the shear.
    low = 0.55 if what == "shear" else 0.33 if file.layout.continuous else _DOUBTFUL
    design, simple = abs(by_name(section.live, DESIGN_LOAD) or 0), own[0][0]
    if not low * simple <= design <= 1.3 * simple:
        yield (
            f"The {what} given for {DESIGN_LOAD} at {section.name} is {_shown(section, design)}, where the "
            f"greatest of a simple span is {_shown(section, simple)}."
        )
    for name, given, least in _platoons(file, on, section):
        if given < _DOUBTFUL * least:
            yield (
                f"The {what} given for {name} at {section.name} is {_shown(section, given)}, but beside that "
                f"of {DESIGN_LOAD} its axles give {_shown(section, least)} or more, with {_INCLUDE}."
            )


def _not_applied(file: GirderFile) -> Iterator[str]:
    """Statics is too rough a guide to show whether a small change of weight or impact was included."""
    unchecked = any(section.live and not _known_exactly(file, section) for section in file.sections)
    in_fatigue = {normalize_name(load.name) for load in file.fatigue.loads} if file.fatigue else set()
    for platoon in file.platoons:
        if platoon.weight_ratio != 1 and (unchecked or normalize_name(platoon.name) in in_fatigue):
            yield (
                f"The effects given for {platoon.name} are not multiplied by its weight_ratio of "
                f"{platoon.weight_ratio:g}, so the rating holds only if they include it."
            )
        if platoon.impact != 33 and unchecked:
            yield (
                f"The effects given for {platoon.name} are taken to include its impact of "
                f"{platoon.impact:g} %, and the rating holds only if they do."
            )


def _signs(file: GirderFile) -> Iterator[str]:
    for web in file.shears:
        if min(web.components, web.surfacing) < 0:
            yield f"A dead load shear at {web.name} is negative, but is taken to add to that of the live load."
        if not web.negative and min(web.components_moment or 0, web.surfacing_moment or 0) < 0:
            yield f"A dead load moment at {web.name} opposes the live load, and counts as relief, {_SIGN}."
    for section in file.moments:
        if opposed := section.relieving:
            yield (
                f"At {section.name} the {' and '.join(opposed)} moment opposes the live load, and counts as "
                f"relief, {_SIGN}."
            )


def _dead_weight(file: GirderFile) -> Iterator[str]:
    w, L = _own_weight(file), file.layout.span
    on_alone, simple = ([_on_girder_alone(section) for section in file.moments], uniform_moment.raw(w, L, L / 2))
    # However the ends are held, the sagging and hogging moments of a span add up to about the simple one.
    together = max(*on_alone, 0) - min(*on_alone, 0)
    if not any(_known_exactly(file, section) for section in file.moments) and together < _DOUBTFUL * simple:
        yield (
            f"The greatest positive and negative moments on the girder alone add up to "
            f"{plain(together, KIP_FT, 4)}, but the girder and deck weigh enough for "
            f"{plain(simple, KIP_FT, 4)}."
        )
    for section in file.moments:
        if _known_exactly(file, section):
            given, own = _on_girder_alone(section), uniform_moment.raw(w, L, section.at)
            if not _DOUBTFUL * own <= given <= 2 * own:
                yield (
                    f"The moment on the girder alone at {section.name} is {_shown(section, given)}, but the "
                    f"weight of the girder and deck gives {_shown(section, own)}."
                )
        elif not _on_girder_alone(section) + section.composite:
            yield f"No moment of the components is given at {section.name}."


def _least_dead_shear(file: GirderFile, on: Traffic, web: ShearSection) -> float:
    w, L = _own_weight(file), file.layout.span
    if web.at is not None:
        # The end of a continuous girder has about three quarters of the shear of a simple span.
        return float(uniform_shear.raw(w, L, min(web.at, L - web.at) + L / 8))
    # So great a live load shear is found only near a support, if perhaps of an end span of half the length.
    near_support = (by_name(web.live or {}, DESIGN_LOAD) or 0) > 0.75 * _of_axles(file, on, web)[0][0]
    return w * L / 8 if near_support else 0.0


def _dead_shears(file: GirderFile, on: Traffic) -> Iterator[str]:
    for web in file.shears:
        least = _DOUBTFUL * _least_dead_shear(file, on, web)
        if abs(web.components) < least or (web.at is None and not web.components):
            yield (
                f"The shear of the components at {web.name}, {_shown(web, abs(web.components))}, is less "
                "than the weight of the girder and deck gives."
            )


def _dead_loads_agree(file: GirderFile) -> Iterator[str]:
    """On a simple span one moment gives the uniform load, and that gives every other effect."""
    L, placed = file.layout.span, [section for section in file.moments if _known_exactly(file, section)]
    if not placed:
        return

    def components(section: MomentSection) -> float:
        return _on_girder_alone(section) + section.composite

    middle = max(placed, key=lambda section: uniform_moment.raw(1.0, L, section.at))
    loads = [M / uniform_moment.raw(1.0, L, middle.at) for M in (components(middle), middle.surfacing)]
    given: list[tuple[Section, bool, tuple[float | None, float | None]]] = []
    given += [(section, False, (components(section), section.surfacing)) for section in placed]
    given += [(web, True, (web.components, web.surfacing)) for web in file.shears]
    given += [(web, False, (web.components_moment, web.surfacing_moment)) for web in file.shears]
    for section, shear, values in given:
        formula, peak_at, unit = (uniform_shear, 0.0, KIP) if shear else (uniform_moment, L / 2, KIP_FT)
        for what, value, w in zip(("components", "wearing surface"), values, loads):
            if value is None or section.at is None:
                continue
            own = abs(formula.raw(w, L, section.at))
            # Diaphragms are point loads, which matter where the effect of a uniform one is small.
            if abs(abs(value) - own) > max((1 - _DOUBTFUL) * own, 0.03 * formula.raw(sum(loads), L, peak_at)):
                yield (
                    f"The {'shear' if shear else 'moment'} of the {what} at {section.name} is "
                    f"{plain(abs(value), unit, 4)}, but the moment at {middle.name} implies "
                    f"{plain(own, unit, 4)}."
                )


def _fatigue_loads(file: GirderFile, on: Traffic) -> Iterator[str]:
    """Each range of moment, held against that of the axles in one lane."""
    if not (file.fatigue and file.fatigue.loads):
        return
    given = {
        normalize_name(load.name): (load.moments[0] - load.moments[1]) / (1 + load.impact / 100)
        for load in file.fatigue.loads
    }

    def static(vehicle: Vehicle, L: float, x: float) -> float:
        return float(lanes.greatest_moment(SILENT, "", "", [vehicle], L, x))

    platoons, at = [platoon.train() for platoon in file.platoons], file.fatigue.at
    if at and not file.layout.continuous:
        least = {v.name: 0.95 * on.g.g_m_permit * static(v, on.L, at) for v in (fatigue.TRUCK, *platoons)}
    else:
        truck = given[normalize_name(fatigue.TRUCK.name)]
        spans = (on.L, on.L / 2)
        least = {
            v.name: _LEAST_LIVE * truck * min(static(v, L, L / 2) / static(fatigue.TRUCK, L, L / 2) for L in spans)
            for v in platoons
        }
    for name, expected in least.items():
        if (found := given[normalize_name(name)]) < expected:
            yield (
                f"The range of moment given for {name} in fatigue is {plain(found, KIP_FT, 4)} without "
                f"impact, where its axles suggest {plain(expected, KIP_FT, 4)} or more."
            )


def doubts(file: GirderFile, on: Traffic) -> list[str]:
    """Warnings of effects that are possible, but suggest a wrong entry."""
    live = [words for section in file.sections for words in _live_loads(file, on, section)]
    dead = [*_dead_weight(file), *_dead_shears(file, on), *_dead_loads_agree(file)]
    return [*_signs(file), *_not_applied(file), *live, *dead, *_fatigue_loads(file, on)]
