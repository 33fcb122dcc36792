"""The checks that ``work`` is asked for."""

from collections.abc import Sequence

from adbox_calc.rating.results import CheckResult
from adbox_calc.reading.values import Choice, checked


def with_effect(checks: Sequence[CheckResult], effect: str | None) -> list[CheckResult]:
    """The ``checks`` of one ``effect``, as the user typed it; with None, all of them."""
    if effect is None:
        return list(checks)
    name = checked("effect", effect, Choice(*dict.fromkeys(check.effect for check in checks)))
    return [check for check in checks if check.effect == name]
