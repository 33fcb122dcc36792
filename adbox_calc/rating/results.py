"""The results of any kind of structure, and their JSON. Other programs read that: keys are added, never changed."""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.notation import text
from adbox_calc.notation.read_only import CHANGE_THE_BRIDGE, explain_refusals
from adbox_calc.notation.units import TON
from adbox_calc.rating.loads import Load

FLEXURE, SHEAR, CONCRETE_TENSION, STRAND_STRESS = "flexure", "shear", "concrete tension", "strand stress"
_NONE: Mapping[str, Any] = MappingProxyType({})


def _detail(result: "CheckResult | Rating", name: str) -> Any:
    if name not in result.details:
        raise AttributeError(f"{result!r} has no {name}")
    return result.details[name]


def beam_name(position: str, numbers: Sequence[int]) -> str:
    """For a table: "exterior", or with ``numbers`` "exterior 1"."""
    return f"{position} {text.runs(numbers)}" if numbers else position


def beam_label(position: str, numbers: Sequence[int]) -> str:
    """For a sentence: "exterior beam", or with ``numbers`` "interior beams 2 to 6"."""
    return beam_name(f"{position} {'beams' if len(numbers) > 1 else 'beam'}".lstrip(), numbers)


class CheckResult(NamedTuple):
    """The least rating factor of one check on one beam, and where it is.

    Attributes:
        limit_state: Such as "Strength I".
        effect: Such as "flexure".
        beam: "exterior" or "interior"; empty for a structure of one girder.
        x_ft: From the left bearing; None for a section that is known by its name alone.
        rf: The rating factor.
        span: The name or number of the span; empty where there is one.
        damaged: Whether it is of the beam as damaged.
        point: What the structure needs to work the check again on a page.
        details: What only this kind of structure reports. Each is an attribute too, and is in the JSON.
        beam_numbers: The beams that it is for, from the left; empty unless the file tells beams apart.
    """

    limit_state: str
    effect: str
    beam: str
    x_ft: Any
    rf: float
    span: Any = ""
    damaged: bool = False
    point: Any = None
    details: Mapping[str, Any] = _NONE
    beam_numbers: tuple[int, ...] = ()

    def __getattr__(self, name: str) -> Any:
        return _detail(self, name)

    @property
    def name(self) -> str:
        """Such as "Strength I flexure"."""
        return f"{self.limit_state} {self.effect}"

    @property
    def beam_name(self) -> str:
        """Such as "exterior", or "exterior 1" where beams are told apart."""
        return beam_name(self.beam, self.beam_numbers)

    @property
    def where(self) -> str:
        """Its span, beam and location, in words."""
        span = f"span {self.span}" if isinstance(self.span, int) else self.span
        beam = self.beam and f"{'damaged ' if self.damaged else ''}{beam_label(self.beam, self.beam_numbers)}"
        named = section if isinstance(section := self.details.get("section"), str) else ""
        return ", ".join(filter(None, (span, beam, named, "" if self.x_ft is None else f"{self.x_ft:.2f} ft")))

    def to_json(self) -> dict[str, Any]:
        """As `adbox rate --json` prints it."""
        found = {key: getattr(self, key) for key in ("limit_state", "effect", "beam", "x_ft", "rf", "span", "damaged")}
        if self.beam_numbers:
            found["beam_numbers"] = list(self.beam_numbers)
        unused = [key for key in ("beam", "span", "damaged") if not found[key]]
        return {key: value for key, value in found.items() if key not in unused} | dict(self.details)

    def __repr__(self) -> str:
        return f"{self.name}, RF {text.rating(self.rf)} ({self.where})"


def least(checks: Iterable[CheckResult]) -> CheckResult:
    """The lowest; of those that tie, flexure, then shear, then the first: rounding never decides which is named."""
    listed = list(checks)
    lowest = min(check.rf for check in listed)
    tied = (check for check in listed if check.rf <= lowest + 1e-9)
    return min(tied, key=lambda check: (check.effect != FLEXURE, check.effect != SHEAR))


class Rating(NamedTuple):
    """One vehicle at one level.

    Attributes:
        vehicle: Its name.
        level: "inventory", "operating", "legal" or "permit".
        rf: The rating factor.
        tons: The factor times the vehicle's weight; None for HL-93, which has no one weight.
        checks: The least factor of each check on each beam.
        intact_rf: The factor without the damage; None unless there is damage.
        bearing: The longitudinal steel at the bearing of a box beam, which governs only if asked to.
        holds: False for a permit over a bridge that needs posting, whatever its factor.
        load: The vehicle's axles and impact, where the package moves it across the bridge itself.
        details: What only this kind of structure reports. Each is an attribute too, and is in the JSON.
    """

    vehicle: str
    level: str
    rf: float
    tons: float | None
    checks: tuple[CheckResult, ...]
    intact_rf: float | None = None
    bearing: CheckResult | None = None
    holds: bool = True
    load: Load = None  # type: ignore[assignment]
    details: Mapping[str, Any] = _NONE

    def __getattr__(self, name: str) -> Any:
        return _detail(self, name)

    @property
    def governing(self) -> CheckResult:
        """The check with the least factor."""
        return least(self.checks)

    @property
    def by_effect(self) -> list[CheckResult]:
        """The worst of each check, over all beams and spans."""
        names = dict.fromkeys(check.name for check in self.checks)
        return [least(check for check in self.checks if check.name == name) for name in names]

    @property
    def label(self) -> str:
        """The vehicle, with its level if it is rated at two."""
        return f"{self.vehicle} {self.level}" if self.level in ("inventory", "operating") else self.vehicle

    def to_json(self) -> dict[str, Any]:
        """As `adbox rate --json` prints it."""
        found: dict[str, Any] = {"vehicle": self.vehicle, "level": self.level, "rf": self.rf, "tons": self.tons}
        if self.intact_rf is not None:
            found["intact_rf"] = self.intact_rf
        if self.bearing:
            found["bearing"] = self.bearing.to_json()
        if self.level == "permit":
            found["holds"] = self.holds
        checks = [check.to_json() for check in self.checks]
        return found | dict(self.details) | {"governing": self.governing.to_json(), "checks": checks}

    def __repr__(self) -> str:
        return f"{self.label}: {self.governing!r}"


def in_tons(rf: float, weight: float) -> float:
    """The rating in tons of a vehicle of this ``weight`` in kip."""
    return float(rating_in_tons.raw(rf, weight) / TON.scale)


explain_refusals(Rating, CheckResult, way=CHANGE_THE_BRIDGE)
