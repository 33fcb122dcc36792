"""What the calculation of every kind of structure offers."""

from collections.abc import Iterable, Sequence
from typing import Any, ClassVar, Self

from adbox_calc.agencies import vehicles
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.blocks import MIME, Block, Heading, Marker, Notice, TitleBlock, decode
from adbox_calc.notation.explaining import leading_to, steps_of
from adbox_calc.notation.origin import Origin
from adbox_calc.notation.page import Page
from adbox_calc.publish.origins import FromInput
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.results import Rating
from adbox_calc.rating.tables import ratings_table
from adbox_calc.reading.project import FORMAT
from adbox_calc.reading.values import Choice, checked, nearest, quote

Working = tuple[str, Sequence[Block]]  # what it is of, in words, and its blocks


class Ratings(FromInput, tuple[Rating, ...]):
    """One ``Rating`` for each vehicle and level. It displays as a table."""

    _lead: Sequence[Block]

    def __new__(cls, ratings: Iterable[Rating], origin: Origin | None = None, lead: Sequence[Block] = ()) -> Self:
        made = super().__new__(cls, ratings)
        made._origin, made._lead = origin, lead
        return made

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return self._own(Page([*self._lead, ratings_table(self)]))._repr_mimebundle_()


class Calculation(FromInput):
    """A rated structure, made by ``calculate``. Its chapters are written when they are asked for.

    Attributes:
        bridge: What was rated.
        ratings: One ``Rating`` for each vehicle and level.
        warnings: Sentences, the gravest first.
    """

    bridge: Bridge
    ratings: Ratings
    warnings: tuple[str, ...]

    _TITLE: ClassVar[str]  # of its book
    _FORMS: ClassVar[Choice] = Choice("standard")

    def __new__(cls, bridge: Bridge | None = None, form: str = "standard") -> Self:
        # Calculation(bridge) is the calculation of that bridge's own kind.
        kind: Any = bridge._calculation() if cls is Calculation and bridge else cls
        made: Self = super().__new__(kind)
        return made

    def __init__(self, bridge: Bridge, form: str = "standard") -> None:
        self.bridge, self._origin = bridge, bridge._origin
        self._form: str = checked("form", form, self._FORMS)

    @property
    def kind(self) -> str:
        """That of its bridge."""
        return self.bridge.kind

    def rating(self, vehicle: str, level: str | None = None) -> Rating:
        """One rating.

        Args:
            vehicle: Its name, such as "SU7".
            level: Needed only for a vehicle that is rated at two: "inventory" or "operating".
        """
        names = Choice(*dict.fromkeys(rating.vehicle for rating in self.ratings))
        name = checked("vehicle", names.find(vehicle) or vehicles.NAMES.find(vehicle) or vehicle, names)
        found = {rating.level: rating for rating in self.ratings if rating.vehicle == name}
        if level is None and len(found) == 1:
            return found.popitem()[1]
        return found[checked("level", level, Choice(*found))]

    def work(self, vehicle: str, level: str | None = None, effect: str | None = None) -> Page:
        """The working of one rating: each check where it is worst.

        Args:
            vehicle: As for ``rating``.
            level: As for ``rating``.
            effect: The one check to work, such as "shear".
        """
        raise NotImplementedError

    def explain(self, symbol: str, vehicle: str | None = None, level: str | None = None, **which: str) -> Page:
        """Why this number: only the given values and the equations that lead to it, from any chapter.

        Args:
            symbol: As the book prints it, such as "M_n" or "RF".
            vehicle: The rating to explain, as for ``rating``. Without it, a symbol that differs from one rating to
                another is explained for the lowest.
            level: As for ``rating``.
            which: ``effect="shear"`` for a check that does not govern. On box beams, ``beam`` and ``span`` too.
        """
        rating = self.rating(vehicle, level) if vehicle else min(self.ratings, key=lambda rating: rating.rf)
        general, of_rating = self._workings(rating, **which)
        steps = {where: steps_of(blocks) for where, blocks in (general, of_rating)}
        known: list[str] = []
        for where in reversed(steps) if vehicle or "effect" in which else steps:
            defined = [value for step in steps[where] for value in step.defines]
            if found := [value for value in defined if value.name == symbol]:
                title = f"What leads to {symbol}: {where}"
                if len({f"{value.value:.9g}" for value in found}) > 1:
                    title += " (the first of its values there)"
                everything = [step for listed in steps.values() for step in listed]
                return Page([Heading(title, 2), *leading_to(everything, found[0])])
            known += [value.name for value in defined]
        hint = nearest(str(symbol), known) or "Allowed: a symbol as the calc book prints it, such as RF."
        raise InputError([Problem("symbol", f"{quote(symbol)} is not in this calculation. {hint}")])

    def _workings(self, rating: Rating, **which: str) -> tuple[Working, Working]:
        """What ``explain`` draws on: the working that all ratings share, and that of one check of this ``rating``."""
        effect = which.pop("effect", rating.governing.effect)
        if which:
            raise InputError([Problem(name, "is not an argument of explain. Allowed: effect.") for name in which])
        outputs = [output for cell in self._notebook()["cells"] for output in cell.get("outputs", ())]
        pages = [decode(output["data"][MIME]["blocks"]) for output in outputs if MIME in output.get("data", ())]
        worked = self.work(rating.vehicle, rating.level, effect)
        return ("the book", [block for page in pages for block in page]), (f"{rating.label}, {effect}", worked.blocks)

    def to_json(self) -> dict[str, Any]:
        """The result as `adbox rate --json` prints it."""
        head = {"format": FORMAT, "kind": self.kind, "bridge_id": self.bridge.bridge_id}
        ratings = [rating.to_json() for rating in self.ratings]
        return head | {"ratings": ratings} | self._more_json() | {"warnings": list(self.warnings)}

    def _more_json(self) -> dict[str, Any]:
        """What only this kind of structure reports."""
        return {}

    @property
    def contents(self) -> Page:
        """The table of contents, which only the PDF fills."""
        return Page([Marker("contents")])

    @property
    def symbols(self) -> Page:
        """The list of symbols, which only the PDF fills."""
        return Page([Marker("symbols")])

    def _title_block(self) -> TitleBlock:
        """The title block, which also attaches the input and the results to the PDF."""
        from adbox_calc.publish.front_matter import title_block

        return title_block(self._TITLE, self.bridge._project, self.bridge._source, self.to_json(), self._form)

    def _summary(self) -> list[Block]:
        """What `adbox rate` prints: paragraphs, notices and tables."""
        return [ratings_table(self.ratings)]

    def _headline(self) -> list[Block]:
        return [Heading(self.bridge._title, 2), *self._summary()]

    def _notebook(self) -> dict[str, Any]:
        """Its book, as a notebook with the outputs of this calculation."""
        from adbox_calc.publish import notebooks

        notebook = notebooks.bundled(self._NOTEBOOK)
        return notebooks.filled(notebook, {"calc": self}, only="summary" if self._form == "summary" else "")

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        warned = [Notice("Warnings", self.warnings)] if self.warnings else []
        return self._own(Page([*self._headline(), *warned]))._repr_mimebundle_()

    def __repr__(self) -> str:
        return f"<Calculation of {self.bridge!r}: {len(self.ratings)} ratings>"
