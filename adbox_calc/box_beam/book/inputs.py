"""The tables of the inputs that play a part, each with its symbol."""

import itertools
import math
import re
from collections.abc import Mapping, Sequence

from adbox_calc.agencies import profiles
from adbox_calc.agencies.sections import DRAWN
from adbox_calc.box_beam.book.plan_words import caption, label, value_words
from adbox_calc.box_beam.inputs.beam_keys import CUSTOM, Beam
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.notation.blocks import GIVENS, Block, Definition, Equation, Paragraph, Strong, Table, Text, sym
from adbox_calc.reading.records import Many, Record, listing

# The symbol of an input in the working, which then cites this chapter. Any other input is listed without one.
_SYMBOLS = {
    "geometry": {
        **{"total_span": "L_total", "end_offset": "e_end", "bearing_width": "b_brg", "total_width": "W"},
        **{"barrier_width": "W_barrier", "skew": "theta_skew", "beam_count": "N_b"},
    },
    "beam": {
        **{"concrete_strength": "f_c", "concrete_strength_at_transfer": "f_ci", "unit_weight": "w_c"},
        **{"aggregate_factor": "K_1", "aggregate_size": "a_g", "shear_width": "b_w_net", "chamfer": "c_v"},
        **{"width": "b", "height": "h", "top_flange": "t_tf", "bottom_flange": "t_bf", "end_web": "t_w"},
        **{"solid_ends": "l_solid", "area": "A_g", "inertia": "I_g", "centroid_height": "y_b"},
    },
    "deck": {
        **{"thickness": "t_deck t_s", "concrete_strength": "f_c_deck"},
        **{"unit_weight": "w_c_deck", "wearing_depth": "t_wear"},
    },
    "strands": {"diameter": "d_b", "area": "A_strand", "tensile_strength": "f_pu", "modulus": "E_p"},
    "rebar": {"yield_strength": "f_y", "modulus": "E_s"},
    "loads": {
        **{"barrier": "w_b", "surfacing_thickness": "t_ws", "surfacing_unit_weight": "w_ws", "utilities": "w_util"},
        **{"extra_beam_weight": "r_beam", "extra_barrier_weight": "r_barrier"},
    },
    **{
        f"{side}_side": {"edge_to_curb": f"W_{side}", "weight": f"w_b_{side}", "outer_beams": f"N_{side}"}
        | {"sidewalk_width": f"W_walk_{side}", "pedestrian_load": f"q_PL_{side}"}
        for side in ("left", "right")
    },
    "losses": {"humidity": "H", "age_at_transfer": "t_i", "age_at_deck": "t_d", "final_age": "t_f"},
    "rating": {"system_factor": "phi_s"},
    "layers": {"count": "N_p{}", "height": "y_p{}", "end_height": "y_end{}", "hold_down": "L_h{}"},
    "bars": {"count": "N_s{}", "height": "y_s{}"},
    "stirrups": {"legs": "N_v{}", "spacing": "s_{}"},
    "diaphragms": {"thickness": "t_dia t_dia1 t_dia2 t_dia3"},
}
_ELSEWHERE = (
    "format",
    "kind",
    "method",
    "options",
    "project",
    "vehicles",
    "platoons",
    "inspection_rules",
)  # the cover, A1, A3 and the deterioration


def _is_idle(record: Record, name: str) -> bool:
    """Whether a key plays no part, even if the file gives it."""
    if isinstance(record, Beam) and name == "standard":
        return record.section == CUSTOM or record.section in DRAWN
    if name == "profile":
        return bool(getattr(record, name) == profiles.DEFAULT)
    return name in ("utilities", "extra_beam_weight", "extra_barrier_weight") and not getattr(record, name)


class Inputs:
    """Lists inputs, with the symbols that they have in the ``working``. The ``unused`` keys go by table."""

    def __init__(self, working: Sequence[Block], unused: Mapping[str, Sequence[str]]) -> None:
        self._unused, self._listed = unused, set[tuple[str, float]]()
        used = {value.name for block in working if isinstance(block, Equation) for value in block.uses}
        tables = [block for block in working if isinstance(block, Table) and block.header == GIVENS]
        self._given = [
            value
            for table in tables
            for row, value in zip(table.rows, table.defines)
            if row[-1] in ("input", "profile") or (row[-1] == "default" and value.name in used)
        ]

    def _definition(self, names: str, value: object) -> Definition | None:
        if not isinstance(value, int | float):
            return None
        for given in self._given:
            # A percentage is worked as a ratio.
            if given.name in names.split() and any(math.isclose(given.value * scale, value) for scale in (1, 100)):
                return given
        return None

    def _values(self, group: str, record: Record, defines: list[Definition], n: int = 0) -> dict[str, Text]:
        """Each key that plays a part, with its value as it prints."""
        found: dict[str, Text] = {}
        for path, shown, _, given in listing(record):
            name = re.split(r"[.\[]", path)[0]
            symbols, value = _SYMBOLS.get(group, {}).get(name, ""), getattr(record, name)
            definition = self._definition(symbols.format(n), value)
            unused = name in self._unused.get(group, ())
            if _is_idle(record, name):
                continue
            if not (given or (not unused and (definition or (value and value != "none" and not symbols)))):
                continue
            words = value_words(name, shown) + ("" if given else " (default)")
            words = f"{words} (not used)" if unused else words
            if name in record.inherited:
                words += " (profile)"
            if definition:
                defines.append(definition)
            found[name] = (
                (sym(definition.name), f" = {words}")
                if definition
                else "; ".join(filter(None, (str(found.get(name, "")), words)))
            )
        return found

    def _list(self, name: str, entries: Sequence[Record], of: str) -> Table:
        defines: list[Definition] = []
        values = [self._values(name, entry, defines, n) for n, entry in enumerate(entries, 1)]
        keys = {name: key for name, key in entries[0].keys.items() if any(name in own for own in values)}
        rows = [[str(n), *(own.get(name, "") for name in keys)] for n, own in enumerate(values, 1)]
        header = ["No.", *(label(name, *named) for named in keys.items())]
        return Table(header, rows, caption(name, of), "l" * len(header), self._new(defines))

    def _new(self, defines: Sequence[Definition]) -> list[Definition]:
        """The working cites the first table that has a value."""
        new = [value for value in defines if (value.name, value.value) not in self._listed]
        self._listed.update((value.name, value.value) for value in new)
        return new

    def tables(
        self,
        inputs: BeamInput,
        owner: str = "",
        leave_out: Sequence[str] = (),
        like: tuple[str, BeamInput] | None = None,
    ) -> list[Block]:
        """One table of the single values, in two columns, then one for each list of entries.

        ``like`` is an earlier owner with its inputs; then only what differs from those is listed.
        """
        of = f" of {owner}" if owner else ""
        names = [name for name in inputs.keys if name not in (*_ELSEWHERE, *leave_out)]
        groups = [(name, record) for name in names if isinstance(record := getattr(inputs, name), Record)]
        rows: list[tuple[Text, Text]] = []
        defines: list[Definition] = []
        lists: list[Block] = []
        for group, record in [*groups, ("", inputs)]:
            own = [name for name in (record.keys if group else names) if group or name not in dict(groups)]
            values = self._values(group, record, defines)
            if like and (earlier := getattr(like[1], group) if group else like[1]):
                own = [name for name in own if getattr(record, name) != getattr(earlier, name)]
                values = {name: _unlisted(record, name) for name in own} | values
            listed = [name for name in own if _is_list(record, name)]
            lists += [self._list(name, getattr(record, name), of) for name in listed]
            single = [(label(group, k, record.keys[k]), values[k]) for k in own if k in values and k not in listed]
            if single:
                rows += [(Strong(label("", group, inputs.keys[group]) if group else "General"), ""), *single]
        title = f"Inputs{of}. What is not listed is as for {like[0]}." if like else f"Inputs{of}."
        if not rows:
            return [Paragraph(title), *lists]
        starts = [n for n, row in enumerate(rows) if n and isinstance(row[0], Strong)]
        half = min(starts, key=lambda n: abs(2 * n - len(rows)), default=-(-len(rows) // 2))
        columns = itertools.zip_longest(rows[:half], rows[half:], fillvalue=("", ""))
        return [Table((), [(*left, *right) for left, right in columns], title, "llll", self._new(defines)), *lists]


def _unlisted(record: Record, name: str) -> Text:
    """A value that would go without saying, but that another beam has otherwise."""
    return next((shown for path, shown, _, _ in listing(record) if path == name and shown), "none")


def _is_list(record: Record, name: str) -> bool:
    value = getattr(record, name)
    return isinstance(record.keys[name].shape, Many) and bool(value) and isinstance(value[0], Record)
