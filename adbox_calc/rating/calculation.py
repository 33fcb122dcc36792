"""What the calculation of every kind of structure offers."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Self

from adbox_calc.agencies import vehicles
from adbox_calc.notation.blocks import Block, Heading, Marker, Notice, TitleBlock
from adbox_calc.notation.origin import Origin
from adbox_calc.notation.page import Page
from adbox_calc.publish.origins import FromInput
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.results import Rating
from adbox_calc.rating.tables import ratings_table
from adbox_calc.reading.project import FORMAT
from adbox_calc.reading.values import Choice, checked

if TYPE_CHECKING:
    from nbformat import NotebookNode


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
    _NOTEBOOK: ClassVar[str]  # the bundled notebook that lays its book out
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

    def _notebook(self) -> "NotebookNode":
        """Its book, as a notebook with the outputs of this calculation."""
        from adbox_calc.publish import notebooks

        notebook = notebooks.read(notebooks.BUNDLED / self._NOTEBOOK)
        return notebooks.filled(notebook, {"calc": self}, only="summary" if self._form == "summary" else "")

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        warned = [Notice("Warnings", self.warnings)] if self.warnings else []
        return self._own(Page([*self._headline(), *warned]))._repr_mimebundle_()

    def __repr__(self) -> str:
        return f"<Calculation of {self.bridge!r}: {len(self.ratings)} ratings>"
