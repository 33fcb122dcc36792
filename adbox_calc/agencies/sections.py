"""The outline of a beam, from the table of standard sections or from the file; and bar sizes."""

import csv
from pathlib import Path
from typing import NamedTuple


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
    inner_webs: tuple[tuple[float, float], ...] = ()  # centre from the left face, and width

    @property
    def solid(self) -> bool:
        return not self.end_web

    @property
    def webs(self) -> list[tuple[float, float]]:
        """Every web, left to right: its centre and its width."""
        half = self.end_web / 2
        return [(half, self.end_web), *self.inner_webs, (self.width - half, self.end_web)]


def _standard() -> dict[tuple[str, str], Outline]:
    with (Path(__file__).parent / "data" / "sections.csv").open(encoding="utf-8") as file:
        return {
            (row["standard"], row["name"]): Outline._make(
                [*(float(row[name] or 0) for name in Outline._fields[:11]), row["basis"], ()]
            )
            for row in csv.DictReader(file)
        }


STANDARD = _standard()

# ASTM A615: diameter in inches and area in square inches.
BARS = {
    "#3": (0.375, 0.11),
    "#4": (0.5, 0.20),
    "#5": (0.625, 0.31),
    "#6": (0.75, 0.44),
    "#7": (0.875, 0.60),
    "#8": (1.0, 0.79),
    "#9": (1.128, 1.00),
    "#10": (1.27, 1.27),
    "#11": (1.41, 1.56),
}

# A, B, C and D of the power formula, by grade and type, and their source. Each curve passes through the
# least yield strength that ASTM A416 allows, at 1 % strain. For Grade 270, Collins and Mitchell's curves
# are used: that for low-relaxation strand is the lower of the two sources' at the strains of a box beam.
_COLLINS, _TADROS = "Collins and Mitchell (1991)", "Devalapura and Tadros (1992)"
STRAND_CURVES = {
    (270, "low-relaxation"): ((725.0, 28275.0, 118.0, 10.0), _COLLINS),
    (270, "stress-relieved"): ((870.0, 28130.0, 121.0, 6.0), _COLLINS),
    (250, "low-relaxation"): ((384.0, 27616.0, 119.7, 6.430), _TADROS),
    (250, "stress-relieved"): ((689.0, 27311.0, 126.7, 5.305), _TADROS),
}
