"""The inputs of the book, each once and in plain words, with the symbols that the working knows them by."""

from collections.abc import Iterator, Sequence

from adbox_calc.book.load_figures import custom_vehicle, standard_vehicles
from adbox_calc.companions.segmental import agreement
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.analysis import EFFECTS, Analysis
from adbox_calc.companions.segmental.formulas import FT4
from adbox_calc.companions.segmental.girder import Girder
from adbox_calc.companions.segmental.keys import Geometry, Place, Section, Slab, Tendon
from adbox_calc.companions.segmental.permanent import meaning_of, symbol_of
from adbox_calc.companions.segmental.tendons import tendons_at
from adbox_calc.companions.segmental.vehicles import axles_of, crossings_of, weight_of
from adbox_calc.notation.blocks import Block, Definition, Heading, Paragraph, Strong, Table, Text, prose, sym
from adbox_calc.notation.text import fixed, number, plain
from adbox_calc.notation.units import FOOT, IN2, INCH, KIP, KSI, NONE
from adbox_calc.notation.working import Term
from adbox_calc.reading.records import Record, listing
from adbox_calc.reading.values import Measure

_ACROSS = 4  # places in one table
_SYMBOLS = {
    **{"concrete_strength": "f_c", "slenderness_factor": "phi_w", "phi_flexure": "phi", "phi_shear": "phi"},
    **{"positive_moment_resistance": "R_n", "negative_moment_resistance": "R_n", "shear_resistance": "V_n"},
    **{"area": "A_c", "top_modulus": "S", "bottom_modulus": "S", "inertia": "I", "first_moment": "Q"},
    **{"enclosed_area": "A_0", "webs": "N_w", "web_thickness": "t_w", "duct_diameter": "d_duct", "web_share": "G"},
    **{"total_web_width": "b_wt", "web_length": "S_1", "axial_stress": "sigma_x", "height": "H", "shear_depth": "d"},
    **{"lever_arm": "d_CT", "flexural_tension": "f_tu", "stirrup_area": "A_v", "stirrup_spacing": "s"},
    **{"bar_yield": "f_y", "resal_shear": "V_Resal", "thickness": "h", "tendon_area": "A_ps", "tendon_yield": "f_py"},
    **{"tendon_strength": "f_pu", "vertical_tendon_area": "A_pv", "vertical_tendon_spacing": "s_p"},
    **{"vertical_tendon_force": "P_v", "vertical_tendon_strength": "f_pu"},
    **{"top_flange_width": "b_top", "top_flange_thickness": "h_top"},
    **{"bottom_flange_width": "b_bottom", "bottom_flange_thickness": "h_bottom"},
}
_ANALYSIS = (
    "One lane is moved along the girder, whose supports are rigid and free to turn. A lane load lies wherever it adds. "
    "The rear axle of the HL-93 truck stands 14 to 30 ft back, its pair 50 ft or more apart, and an axle of HL-93 "
    "that relieves is left off. Every axle of another vehicle counts. Two Type 3-3 stand 30 ft apart."
)


def _meaning(record: Record, key: str) -> str:
    meaning = record.keys[key].meaning
    return meaning[0].upper() + meaning[1:]


def _shown(record: Record) -> dict[str, str]:
    """The values that the file gives, as text."""
    return {key: value for key, value, _, given in listing(record) if given}


def _places(places: Sequence[Place], caption: str) -> Table:
    """A column for each place."""
    shown, rows, defines = [_shown(place) for place in places], list[list[Text]](), list[Definition]()
    for key, declared in places[0].keys.items():
        if key in ("name", "notes", "override_reason") or not any(key in own for own in shown):
            continue
        meaning, symbol = _meaning(places[0], key), _SYMBOLS.get(key)
        rows.append([meaning, sym(symbol) if symbol else "", *(own.get(key, "–") for own in shown)])
        if symbol and isinstance(declared.shape, Measure):
            given = dict.fromkeys(getattr(place, key) for place in places if key in place.given)
            defines += [Term(value, symbol, declared.shape.unit).definition(meaning) for value in given]
    header = ("Input", "Symbol", *(place.name for place in places))
    return Table(header, rows, caption, "l" * len(header), defines=defines)


def _tendons(section: Section, tendons: Sequence[Tendon]) -> Table:
    columns = [
        ("area", "A_ps", IN2),
        ("depth", "d_top", INCH),
        ("effective_stress", "f_pe", KSI),
        ("yield_strength", "f_py", KSI),
        ("strength", "f_pu", KSI),
    ]
    if not all(tendon.bonded for tendon in tendons):
        columns += [("length", "l_i", FOOT), ("support_hinges", "N_s", NONE)]
    rows, defines = [], []
    for n, tendon in enumerate(tendons, 1):
        cells = [str(n), "bonded" if tendon.bonded else "unbonded"]
        for key, symbol, unit in columns:
            if tendon.bonded and key in ("length", "support_hinges"):
                cells.append("–")
                continue
            cells.append(plain(getattr(tendon, key), unit))
            term = Term(getattr(tendon, key), f"{symbol}_{n}", unit)
            defines.append(term.definition(f"{_meaning(tendon, key)}, group {n}"))
        rows.append(cells)
    header = ("Group", "Bond", *(prose(f"{key.replace('_', ' ').capitalize()} ${name}$") for key, name, _ in columns))
    return Table(
        header, rows, f"Tendons at {section.name}, in all the webs. Depths are from the top.", "ll", defines=defines
    )


def _tabulated(place: Place, found: e.Effects) -> Table:
    listed = [row for row in found.rows if not row.analyzed]
    columns = [column for column in e.COLUMNS if any(column in row.values for row in listed)]
    kinds = [e.COLUMNS[column] for column in columns]
    header = [prose(f"{name.capitalize()} ${kind.symbol}$, {kind.unit.label}") for name, kind in zip(columns, kinds)]
    rows: list[list[Text]] = [
        [
            str(row.number),
            row.load + (f", {row.lanes} lanes" if row.lanes > 1 else "") + (", with impact" if row.with_impact else ""),
            *(number(row.values[c] / kind.unit.scale, 7) if c in row.values else "" for c, kind in zip(columns, kinds)),
        ]
        for row in listed
    ]
    defines = [
        Term(value, symbol_of(row.load, column), e.COLUMNS[column].unit).definition(meaning_of(row.load, column))
        for row in listed
        if row.load in e.DEAD_LOADS
        for column, value in row.values.items()
    ]
    return Table(("Row", "Load", *header), rows, f"Force effects given at {place.name}.", "ll", defines=defines)


def _analyzed(girder: Girder, analysis: Analysis, sections: Sequence[Section], column: str) -> Iterator[Table]:
    def cell(section: Section, load: str) -> str:
        rows = [row for row in girder.effects[section.name].of(load, column) if row.analyzed]
        return " / ".join(number(row.values[column] / unit.scale) for row in rows if row.values[column]) or "–"

    unit = e.COLUMNS[column].unit
    loads = [load for load in analysis.loads if any(cell(section, load) != "–" for section in sections)]
    sections = [section for section in sections if any(cell(section, load) != "–" for load in loads)]
    for start in range(0, len(sections), _ACROSS):
        some = sections[start : start + _ACROSS]
        rows = [[load, *(cell(section, load) for section in some)] for load in loads]
        caption = f"Greatest {column} of each sign, in {unit.label}: one lane, without impact."
        yield Table(("Load", *(section.name for section in some)), rows, caption)


def _compared(girder: Girder, sections: Sequence[Section]) -> Iterator[Table]:
    names, rows = {section.name for section in sections}, []
    for one in agreement.live_loads(girder):
        if one.section.name in names:
            values = (plain(value, e.COLUMNS[one.column].unit) for value in (one.given, one.own))
            ratio = fixed(one.given / one.own, 2) if one.own else "–"
            rows.append((one.section.name, one.load, one.column, *values, ratio))
    if rows:
        caption = "The table's live load effects, which are used, beside those of the analysis."
        yield Table(("Section", "Load", "Effect", "Table", "Analysis", "Ratio"), rows, caption, "lll")


def _vehicles(girder: Girder) -> Iterator[Block]:
    rows, file = [], girder.file
    for listed in file.vehicles:
        axles, weight = axles_of(listed) if file.girder else None, weight_of(listed, file)
        level = f"permit, {' and '.join(crossings_of(listed))}" if listed.level == "permit" else listed.level
        if "impact" in listed.given:
            level += f"; impact {listed.impact:g} %"
        known = Strong("known by the table's effects") if not axles else "as drawn"
        rows.append((listed.name, level, plain(weight, KIP) if weight else "–", known))
    if rows:
        yield Table(("Vehicle", "Level", "Weight", "Axles"), rows, "Legal and permit vehicles.", "llrl")
    drawn = [axles for listed in file.vehicles if file.girder and (axles := axles_of(listed))]
    if standard := [axles for axles in drawn if axles.group != "custom"]:
        yield standard_vehicles(standard)
    for axles in (axles for axles in drawn if axles.group == "custom"):
        yield custom_vehicle(axles)
        cells = [(str(n), number(P), number(at / 12)) for n, (P, at) in enumerate(zip(axles.loads, axles.positions), 1)]
        yield Table(("Axle", "Load, kip", "From the first axle, ft"), cells, f"The axles of {axles.name}.")


def _stiffness(geometry: Geometry) -> Block:
    if not geometry.inertias:
        return Paragraph("The stiffness is the same along the whole girder.")
    rows = [(fixed(known.at / 12, 2), number(known.inertia / FT4.scale)) for known in geometry.inertias]
    caption = "The stiffness of the girder. Between these locations its depth varies linearly."
    return Table(("From the first bearing, ft", f"Inertia, {FT4.label}"), rows, caption)


def inputs(girder: Girder, shown: Sequence[Place]) -> list[Block]:
    """The inputs of the whole bridge, and those of the places that are ``shown``."""
    blocks, options = list(_vehicles(girder)), girder.file.rating
    if chosen := [(_meaning(options, key), value) for key, value in _shown(options).items()]:
        blocks.append(Table(("Option", "Choice"), chosen, "Options of the rating.", "ll"))
    if len(shown) < len(girder.places):
        words = (
            f"Only the {len(shown)} places that are worked are listed. The full form lists all {len(girder.places):,}."
        )
        blocks.append(Paragraph(words))
    for kind, caption in ((Section, "Sections of the girder."), (Slab, "Places in the top slab.")):
        alike = [place for place in shown if isinstance(place, kind)]
        blocks += [_places(alike[start : start + _ACROSS], caption) for start in range(0, len(alike), _ACROSS)]
    for place in shown:
        if place.notes:
            blocks.append(Paragraph((Strong(f"{place.name}. "), place.notes)))
        if isinstance(place, Section) and (tendons := tendons_at(place, girder.file)):
            blocks.append(_tendons(place, tendons))
        blocks.append(_tabulated(place, girder.effects[place.name]))
    if girder.analysis and girder.file.girder:
        sections = [place for place in shown if isinstance(place, Section)]
        blocks += [Heading("Live load effects, by analysis"), Paragraph(_ANALYSIS), _stiffness(girder.file.girder)]
        blocks += [table for column in EFFECTS for table in _analyzed(girder, girder.analysis, sections, column)]
        blocks += _compared(girder, sections)
    return blocks
