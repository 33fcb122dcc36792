"""The inputs in the words of the plans, which are the meanings that the keys declare."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence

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
        **{"area": "A_g", "inertia": "I_g", "centroid_height": "y_b"},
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


def _sentence(words: str) -> str:
    return words[:1].upper() + words[1:]


class Inputs:
    """Lists inputs, with the symbols that they have in the ``working``. The ``unused`` keys go by table."""

    def __init__(self, working: Sequence[Block], unused: Mapping[str, Sequence[str]]) -> None:
        self._unused = unused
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
            if not (given or (not unused and (definition or (value and value != "none" and not symbols)))):
                continue
            words = shown if given or shown == "default" else f"{shown} (default)"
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

    def _list(self, name: str, meaning: str, entries: Sequence[Record], of: str) -> Table:
        defines: list[Definition] = []
        values = [self._values(name, entry, defines, n) for n, entry in enumerate(entries, 1)]
        keys = {name: key for name, key in entries[0].keys.items() if any(name in own for own in values)}
        rows = [[str(n), *(own.get(name, "") for name in keys)] for n, own in enumerate(values, 1)]
        header = ["No.", *(_sentence(key.meaning) for key in keys.values())]
        return Table(header, rows, f"{_sentence(name.replace('_', ' '))}{of}: {meaning}.", "l" * len(header), defines)

    def tables(self, inputs: BeamInput, owner: str = "", leave_out: Sequence[str] = ()) -> list[Block]:
        """One table of the single values, in two columns, then one for each list of entries."""
        of = f" of {owner}" if owner else ""
        names = [name for name in inputs.keys if name not in (*_ELSEWHERE, *leave_out)]
        groups = [(name, record) for name in names if isinstance(record := getattr(inputs, name), Record)]
        rows: list[tuple[Text, Text]] = []
        defines: list[Definition] = []
        lists: list[Block] = []
        for group, record in [*groups, ("", inputs)]:
            own = [name for name in (record.keys if group else names) if group or name not in dict(groups)]
            listed = [name for name in own if _is_list(record, name)]
            lists += [self._list(name, record.keys[name].meaning, getattr(record, name), of) for name in listed]
            values = self._values(group, record, defines)
            single = [(_sentence(record.keys[k].meaning), values[k]) for k in own if k in values and k not in listed]
            if single:
                rows += [(Strong(_sentence(inputs.keys[group].meaning) if group else "General"), ""), *single]
        if not rows:
            return [Paragraph(f"Inputs{of}."), *lists]
        starts = [n for n, row in enumerate(rows) if n and isinstance(row[0], Strong)]
        half = min(starts, key=lambda n: abs(2 * n - len(rows)), default=len(rows))
        columns = itertools.zip_longest(rows[:half], rows[half:], fillvalue=("", ""))
        return [Table((), [(*left, *right) for left, right in columns], f"Inputs{of}.", "llll", defines), *lists]


def _is_list(record: Record, name: str) -> bool:
    value = getattr(record, name)
    return isinstance(record.keys[name].shape, Many) and bool(value) and isinstance(value[0], Record)


def _keys() -> Iterator[tuple[str, str]]:
    for group, table in BeamInput.keys.items():
        if isinstance(table.shape, type):
            yield from ((f"{group}.{name}", f"“{key.meaning}” ({group})") for name, key in table.shape.keys.items())


def in_plain_words(sentence: str) -> str:
    """A warning as the book prints it: each key of the file that it names gives way to that key's meaning."""
    meanings = dict(_keys())

    def words(key: re.Match[str]) -> str:
        if key[1] not in meanings:
            return key[0]
        entry = re.sub(r"[\[\]._]+", " ", key[2]).strip()
        return f"the input {meanings[key[1]]}" + (f", {entry}," if entry else "")

    return _sentence(re.sub(r"\b([a-z_]+\.[a-z_]+)((?:\[\d+\])?(?:\.\w+)?)", words, sentence))
