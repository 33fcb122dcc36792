"""What the names, the quantities and the look-ups in a statement stand for."""

import ast
import math
from collections.abc import Callable, Hashable, Mapping
from typing import Any, TypeVar

from adbox_calc.notation.maths import FUNCTIONS
from adbox_calc.notation.working import Term
from adbox_calc.worksheet import reading
from adbox_calc.worksheet.known import CalcError, Known, handed_out, taken_in

Kept = TypeVar("Kept")


class Operands:
    """Reads them among the ``inputs``. ``memory`` lasts from one working of the statement to the next."""

    def __init__(self, inputs: Mapping[str, Known], memory: dict[Hashable, Any]) -> None:
        self.known, self.memory = dict(inputs), memory

    def _once(self, key: Hashable, find: Callable[[], Kept]) -> Kept:
        if key not in self.memory:
            self.memory[key] = find()
        kept: Kept = self.memory[key]
        return kept

    def _look(self, name: str) -> Known:
        if name in self.known:
            return self.known[name]
        if name == "pi":
            return Known(name, Term(math.pi, name))
        if name in reading.UNITS:
            raise CalcError(f"{name} has no value. For the unit, run  from adbox_calc.units import {name}")
        raise CalcError(f"{name} has no value yet. Check its spelling, and run the cell that sets it")

    def _value(self, name: str) -> Any:
        """A unit is kept as it is until here, which is how a line knows it for one."""
        value = self._look(name).value
        return taken_in("", value) if name in reading.UNITS and value is reading.UNITS[name] else value

    def _found(self, node: ast.expr) -> Any:
        """What a name, an attribute or an entry of a table holds."""
        match node:
            case ast.Name(name):
                return self._value(name)
            case ast.Attribute(owner, name):
                return getattr(self._found(owner), name)
            case ast.Subscript(owner, written):
                table, key = self._found(owner), handed_out(self._argument(written).value)
                key = int(key) if isinstance(key, float) and key.is_integer() else key
                if isinstance(table, Mapping) and key not in table:
                    raise CalcError(f"{key!r} is not in that table. Allowed: {', '.join(map(repr, table))}")
                return table[key]
        raise CalcError(f"give {ast.unparse(node):.60} a name, on a line of its own, and use that name here")

    def _callee(self, call: ast.Call) -> Any:
        plain = isinstance(call.func, ast.Name) and call.func.id in (*FUNCTIONS, "sum")
        return None if plain or getattr(call.func, "attr", "") == "to" else self._found(call.func)

    def _literal(self, node: ast.expr) -> Any:
        return self._once(("literal", node), lambda: taken_in("", reading.literal(node, self.known)))

    def _argument(self, node: ast.expr) -> Known:
        if (written := self._literal(node)) is not None:
            return Known("", written)
        match node:
            case ast.Name(name):
                return self._look(name)
            case ast.Constant(str() as words):
                return Known("", words)
            case ast.List(items):
                return Known("", [self._argument(item).value for item in items])
            case ast.Dict(keys, values):
                return Known("", {ast.literal_eval(k): self._argument(v) for k, v in zip(keys, values) if k})
        found = self._found(node)
        return Known("", found if isinstance(found, Term) else taken_in("", found))
