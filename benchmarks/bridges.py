"""An inventory of different bridges: the 18 samples, with their span, skew, loads and traffic varied."""

import csv
import random
from pathlib import Path
from typing import Any

import tomli

import adbox_calc as ab
from adbox_calc.inventory import template


def _varied(sample: dict[str, Any], span: float, chance: random.Random, number: int) -> dict[str, Any]:
    length = round(span * chance.uniform(0.9, 1.1), 2)
    diaphragms = [
        {"at": f"{share * (length - 2) + chance.uniform(-0.5, 0.5):.2f} ft", "thickness": "18 in"}
        for share in (0.05, 0.35, 0.65, 0.95)
    ]
    stirrups = [sample["rebar"]["stirrups"][0], sample["rebar"]["stirrups"][1] | {"until": f"{length / 2:.2f} ft"}]
    return sample | {
        "method": "aashto",
        "vehicles": [],
        "project": {"bridge_id": f"{number:07}"},
        "geometry": sample["geometry"] | {"total_span": f"{length} ft", "skew": f"{chance.uniform(0, 30):.1f} deg"},
        "beam": sample["beam"] | {"diaphragms": diaphragms},
        "rebar": sample["rebar"] | {"stirrups": stirrups},
        "loads": sample["loads"] | {"surfacing_thickness": f"{chance.uniform(0, 5):.2f} in"},
        "rating": sample["rating"] | {"adtt": chance.randrange(8000), "condition_rating": chance.randint(4, 9)},
    }


def write_inventory(path: Path, count: int) -> None:
    samples = [tomli.loads(ab.load(f"sample-{n}").to_toml()) for n in range(1, 19)]
    chance = random.Random(1)
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(template.columns())
        for number in range(count):
            sample = samples[number % len(samples)]
            span = float(sample["geometry"]["total_span"].split()[0])
            table.writerow(template.row_of(_varied(sample, span, chance, number)))


def write_superload(path: Path) -> None:
    """The 19 axles of sample 18."""
    vehicle = tomli.loads(ab.load("sample-18").to_toml())["vehicles"][0]
    rows = [f"{load},{position}" for load, position in zip(vehicle["loads"], vehicle["positions"])]
    path.write_text("\n".join(["load (kip),position (ft)", *rows]), "utf-8")
