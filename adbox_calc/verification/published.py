"""The published results, and the recorded reason for each one that is not reproduced."""

import csv
from pathlib import Path
from typing import NamedTuple

import tomli

DATA = Path(__file__).parent / "data"
HAND, SPREADSHEET, BRR = "hand_calculation", "spreadsheet", "brr"


class Published(NamedTuple):
    """One vehicle on one bridge. ``factors`` has an entry for each source that rates it."""

    sample: int
    vehicle: str
    level: str
    target: float
    tolerance: float
    recomputed: bool
    factors: dict[str, float]


class Reason(NamedTuple):
    number: int
    text: str
    columns: list[str]
    samples: list[int]
    vehicles: list[str] | None = None

    def covers(self, row: Published, column: str) -> bool:
        named = self.vehicles is None or row.vehicle in self.vehicles
        return named and column in self.columns and row.sample in self.samples


def _lines(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((DATA / name).read_text("utf-8").splitlines()))


def ratings() -> list[Published]:
    return [
        Published(
            int(line["sample"]),
            line["vehicle"],
            line["level"],
            float(line["expected"]),
            float(line["tolerance"]),
            line["expected_is"] == "recomputed",
            {column: float(line[column]) for column in (HAND, SPREADSHEET, BRR) if line[column]},
        )
        for line in _lines("published-ratings.csv")
    ]


def brr_moments() -> dict[int, float]:
    """BrR's nominal moment by sample, in kip-in."""
    return {int(line["sample"]): 12 * float(line["kip_ft"]) for line in _lines("brr-moments.csv")}


def reasons() -> list[Reason]:
    entries = tomli.loads((DATA / "reasons.toml").read_text("utf-8"))["reasons"]
    return [Reason(number, **entry) for number, entry in enumerate(entries, 1)]
