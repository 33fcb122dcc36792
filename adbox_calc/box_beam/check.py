"""A check of a box beam: one object, which the search runs on arrays and the book runs on a written sheet."""

from collections.abc import Sequence
from typing import ClassVar

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.member import Member
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value
from adbox_calc.rating.answer import Answer
from adbox_calc.rating.limits import Limit
from adbox_calc.rating.loads import Load


class Check:
    """A limit on a beam. Give it an ``effect``, a ``limit_state`` and a ``rating_factor``; the rest is optional.

    Attributes:
        effect: Its name in the results, such as "flexure".
        uses_shear: False tries the vehicle where it gives each section the most moment. True tries each
            position that could govern shear, and gives the section its shears.
        answer: The symbols that open its working in the book, where no rating equation gives its factor.
    """

    effect: ClassVar[str]
    uses_shear: ClassVar[bool] = False
    answer: ClassVar[Answer | None] = None

    def limit_state(self, member: Member, load: Load) -> str | None:
        """The limit state that ``member`` is checked in for this ``load``, or None to leave the load out."""
        raise NotImplementedError

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        """The rating factor, worked as steps on ``sheet``. In the search the values of ``at`` are arrays."""
        raise NotImplementedError

    def start(self, member: Member) -> float:
        """How near to the bearings of ``member`` it applies, in inches."""
        beam = member.beam
        return beam.web.x_v if self.uses_shear else max(beam.section.layout.b_brg / 2, 1.0)

    def rated_points(self, member: Member, vehicle: Vehicle) -> Sequence[float] | None:
        """The only points to rate for ``vehicle``, from either bearing of ``member``; None searches the span."""
        return None

    def floor(self, at: LoadedSection) -> Value | None:
        """For a factor with corners along the span: a value that it stays above, which has none."""
        return None

    def governs(self, member: Member) -> bool:
        """Whether it counts in the rating of ``member``, or is only shown beside it."""
        return True

    def location(self, member: Member, station: Station) -> float:
        """Where a result at this ``station`` of ``member`` is reported, in inches from the left bearing."""
        return float(station.x_left)

    def has_limits(self, member: Member) -> bool:
        """Whether ``report`` returns any limits for ``member``."""
        return False

    def report(self, sheet: Sheet, at: LoadedSection, RF: float) -> list[Limit]:
        """Put on ``sheet`` what follows ``RF`` at one section. A limit that is returned and missed is a warning."""
        return []


class StressCheck(Check):
    """A limit on a stress in service, which applies where the prestress has been transferred."""

    def start(self, member: Member) -> float:
        """The end of the transfer length."""
        beam = member.beam
        return min(max(member.l_t - beam.section.layout.e_end, super().start(member)), beam.L / 4)
