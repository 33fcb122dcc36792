"""A box beam bridge: its checked file, which shows itself as drawings."""

import copy
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Self

from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.structure import build
from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Block, Heading
from adbox_calc.notation.page import Page
from adbox_calc.notation.quantity import quantity
from adbox_calc.notation.units import FOOT
from adbox_calc.rating.bridge import Bridge
from adbox_calc.reading.records import Record

if TYPE_CHECKING:
    from adbox_calc.box_beam.check import Check
    from adbox_calc.rating.calculation import Calculation


class BoxBeamBridge(Bridge):
    """Made by ``load``. It never changes: ``replace`` returns another."""

    kind = "box-beam"
    _FILE = BeamInput

    def _read(self) -> None:
        self._structure = build(self._source.toml(), self._source)
        self._project = self._structure.common.project

    def _calculation(self) -> "type[Calculation]":
        from adbox_calc.box_beam.calculation import BoxBeamCalculation

        return BoxBeamCalculation

    def _edited(self, changes: dict[str, Any]) -> str:
        from adbox_calc.box_beam.inputs import editing

        return editing.as_toml(editing.changed(self._source.toml(), self._structure, changes), self._source)

    def _records(self) -> dict[str, Record]:
        return {beam.label: beam.inputs for beam in self._structure.beams}

    def _with_text(self, text: str) -> Self:
        bridge = super()._with_text(text)
        own = self._structure
        bridge._structure = bridge._structure._replace(own_checks=own.own_checks, own_formulas=own.own_formulas)
        return bridge

    @property
    def method(self) -> str:
        """The name of its rating method: "aashto", "adbox" or "lfr"."""
        return self._structure.method.name

    @property
    def span(self) -> Any:
        """The design span, between the centers of the bearings; a tuple of them where the file has several."""
        spans = tuple({beam.span: quantity(beam.inputs.span, FOOT) for beam in self._structure.beams}.values())
        return spans if len(spans) > 1 else spans[0]

    def override(
        self, *, reason: str = "", beam: str | int | Sequence[int] = "both", span: str | None = None, **given: object
    ) -> Self:
        """The bridge with values or formulas of your own. The search and every later step take them.

        Args:
            reason: Why, for the checker. It is required, and prints at the equation and on the cover.
            beam: "exterior", "interior", or one or several numbers from the left, to narrow it to those beams.
            span: The name of one span, to narrow it to that.
            given: A symbol with its value (``M_n=1900 * kip_ft``) or with an ``@ab.formula`` for that one step; or
                the name of one of ``ab.formulas``, with the formula to use wherever it is used. None removes one.

        Raises:
            InputError: A symbol cannot be honored. None is ever accepted and ignored.
        """
        from adbox_calc.box_beam.overrides.entries import entries_with
        from adbox_calc.box_beam.overrides.resolving import resolve
        from adbox_calc.box_beam.rate import SPECIFICATIONS

        entries, own_formulas = entries_with(self._structure.common.overrides, given, reason, beam, span)
        bridge = self.replace(overrides=None).replace(overrides=entries or None)
        structure = bridge._structure = bridge._structure._replace(
            own_formulas={**self._structure.own_formulas, **own_formulas}
        )
        resolve(structure, SPECIFICATIONS[structure.method.specification], structure.method)
        return bridge

    def with_checks(self, *checks: "Check") -> Self:
        """The bridge with ``checks`` of your own, rated beside those of its method. They are code, so are not saved."""
        from adbox_calc.box_beam.check import Check
        from adbox_calc.box_beam.rate import SPECIFICATIONS

        structure = self._structure
        taken = [
            check.effect for check in (*SPECIFICATIONS[structure.method.specification].checks, *structure.own_checks)
        ]
        for check in checks:
            if not isinstance(check, Check) or not isinstance(getattr(check, "effect", None), str):
                raise InputError(
                    f"{check!r:.60} is not a check. Allowed: an instance of a subclass of ab.Check, with an effect."
                )
            if check.effect in taken:
                raise InputError(
                    f'"{check.effect}" is the effect of another check. Allowed: none of {", ".join(taken)}.'
                )
            taken.append(check.effect)
        bridge = copy.copy(self)
        bridge._structure = structure._replace(own_checks=(*structure.own_checks, *checks))
        return bridge

    def __repr__(self) -> str:
        return f"<Bridge {self._title!r}, method {self.method}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        from adbox_calc.box_beam.book import beam_figures, front

        structure = self._structure
        drawings: list[Block] = [beam_figures.cross_section(beam) for beam in front.distinct_beams(structure)]
        if any(beam.numbered for beam in structure.beams):
            drawings[:0] = front.bridge_sections(structure)
        return self._own(Page([Heading(self._title, 2), front.bridge_facts(structure), *drawings]))._repr_mimebundle_()
