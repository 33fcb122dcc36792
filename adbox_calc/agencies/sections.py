"""The outline of a beam, from the table of standard sections or from the file."""

import csv
from pathlib import Path
from typing import Any, NamedTuple


class Outline(NamedTuple):
    """Inch units. A solid beam has no flanges or webs; a property left as None comes from the outline."""

    width: float
    height: float
    top_flange: float = 0.0
    bottom_flange: float = 0.0
    end_web: float = 0.0
    chamfer: float = 0.0
    area: float | None = None
    inertia: float | None = None
    centroid_height: float | None = None
    bottom_modulus: float | None = None
    key_depth: float = 0.0  # how far each keyway cuts into its end web; 0 where that is not known
    basis: str = "input"
    inner_webs: tuple[tuple[float, float], ...] = ()  # center from the left face, and width
    source: str = "input"

    @property
    def solid(self) -> bool:
        return not self.end_web

    @property
    def webs(self) -> list[tuple[float, float]]:
        """Every web, left to right: its center and its width."""
        half = self.end_web / 2
        return [(half, self.end_web), *self.inner_webs, (self.width - half, self.end_web)]


def _outline(row: dict[str, str]) -> Outline:
    sizes: dict[str, Any] = {name: float(row[name] or 0) for name in Outline._fields if name in row and name != "basis"}
    return Outline(**sizes, basis=row["basis"], source=f"{row['agency']} {row['standard']}")


with (Path(__file__).parent / "data" / "sections.csv").open(encoding="utf-8") as _file:
    STANDARD = {(row["standard"], row["name"]): _outline(row) for row in csv.DictReader(_file)}
DRAWINGS = tuple(dict.fromkeys(standard for standard, _ in STANDARD))  # the first is the default
