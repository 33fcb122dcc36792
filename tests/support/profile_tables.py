"""The bundled profiles' rules in docs/profiles.md."""

from pathlib import Path

from adbox_calc.agencies import profiles
from adbox_calc.box_beam.book.owners_rules import rules_of

PAGE = Path(__file__).parents[2] / "docs" / "profiles.md"


def tables():
    lines = []
    for name in (name for name in profiles.BUNDLED.names if name != profiles.DEFAULT):
        profile = profiles.load_profile(name, None)
        lines += ["", f"### `{name}`", ""]
        if profile.route_classes:
            lines += ["`rating.route_class` is " + " or ".join(f'"{c}"' for c in profile.route_classes) + ".", ""]
        lines += ["| Rule | Source | Status |", "|---|---|---|"]
        lines += [f"| {words} | {cited.reference} | {cited.status} |" for words, cited in rules_of(profile)]
        lines += ["", *(f"- {note}" for note in profile.notes)]
    return "\n".join(lines) + "\n"


def current():
    """The page as it should be."""
    return PAGE.read_text("utf-8").split("\n### ")[0] + tables()
