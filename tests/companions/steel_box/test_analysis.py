"""The girder's own analysis, against arithmetic that shares no code with the package."""

import math
import re

import numpy as np
import pytest
from pytest import approx

import adbox_calc as ab
from adbox_calc.companions.steel_box.calculation import EXAMPLES
from tests.companions.steel_box.examples import CONTINUOUS, TABULATED, analyzed, check, rated, simple
from tests.companions.steel_box.test_rating import COS, LANES, properties

STARTER = EXAMPLES[CONTINUOUS].with_name("starter.toml")


def test_a_girder_of_one_section_has_the_effects_of_the_table_of_constant_stiffness():
    plates = {
        "box__top_flanges": [{"until": 276, "width": 12, "thickness": 1}],
        "box__bottom_flanges": [{"until": 276, "thickness": 0.5, "stiffeners": 3, "k": 4}],
    }
    own = analyzed(**plates, rating__vehicles=["HS20", "Type 3-3"])._girder
    for span, table in zip(own.effects, rated(TABULATED)._girder.effects, strict=True):
        for x in np.linspace(span.x[0], span.x[-1], 11):
            for name in ("DC2", "DW", "HS20 truck", "HS20 lane", "Type 3-3"):
                assert span.at(x)[name] == approx(table.at(x)[name], rel=1e-3, abs=0.07), (name, x)


def test_the_governing_rating_of_the_example_by_the_flexibility_method():
    """4.37 ft into span 2, with the plates' own stiffness in each stage and their own weight."""
    box, step = rated(CONTINUOUS)._girder.file.box, 0.01
    x = np.arange(step / 2, 276, step)
    t_t, t_b = (
        np.array([one.thickness for one in regions])[np.searchsorted([one.until / 12 for one in regions], x)]
        for regions in (box.top_flanges, box.bottom_flanges)
    )

    def layers(top, bottom):
        return [
            (39.75 * bottom, 0, bottom),
            (0.4375 * 42 / COS, bottom, bottom + 42),
            (12 * top, bottom + 42, bottom + 42 + top),
        ]

    def line(n):
        """The influence line of the moment, with the deck at this modular ratio."""
        I = np.zeros_like(x)
        for top, bottom in set(zip(t_t, t_b)):
            I[(t_t == top) & (t_b == bottom)] = properties(
                *layers(top, bottom), (90 * 7.5 / n, bottom + 44.5, bottom + 52)
            )[1]

        def free(at):
            return np.minimum(x * (276 - at), at * (276 - x)) / 276

        def sag(pier):
            shape = -np.cumsum(np.cumsum(free(pier) / I) - free(pier) / I / 2) * step**2
            shape -= np.diff(shape, prepend=0) / 2
            return shape - shape[-1] * x / x[-1]

        sags = np.array([sag(92), sag(184)])
        reactions = np.linalg.solve([np.interp([92, 184], x, one) for one in sags], sags)
        return free(96.37) - np.array([np.interp(96.37, x, free(pier)) for pier in (92, 184)]) @ reactions

    weight = (79.5 * t_b + 2 * 0.4375 * 42 / COS + 24 * t_t) / 144 * 0.49 * 1.1 + 16 * 7.5 / 12 * 0.15 + 0.04
    M_1, M_2, live = weight @ line(math.inf) * step, 0.75 * line(27).sum() * step, line(9)
    lane = 0.64 * live.clip(None, 0).sum() * step + 18 * (live[x < 92].min() + live[x > 92].min())
    steel = layers(1.875, 0.375)
    bare, cracked = (I / y for y, I in (properties(*steel), properties(*steel, (8.891, 48.713, 48.713))))
    dead = -12 / 2 * (M_1 / bare + M_2 / cracked)
    rating = rated(CONTINUOUS).rating("HS20", "inventory")
    assert (rating.governing.x_ft, rating.governing.loading) == (96.37, "HS20 lane")
    assert rating.rf == approx(
        (31.3274 - 1.3 * dead) / (2.17 * -12 * lane * LANES * (1 + 50 / 217) / cracked), rel=5e-4
    )


def test_a_vehicle_is_given_as_in_a_box_beam_file():
    by_gaps = {"name": "Rig", "loads": [12, 31, 31], "spacings": [13.5, 4.25]}
    by_positions = {"name": "Rig", "loads": [12, 31, 31], "positions": [2, 15.5, 19.75], "permit": "single-trip"}
    one, other = (simple(rating__vehicles=[], vehicles=[own]) for own in (by_gaps, by_positions))
    assert one.to_json() == other.to_json()


def test_a_short_end_span_that_lifts_is_warned_of():
    lifting = analyzed(geometry__spans=[30, 154, 92])
    assert [words for words in lifting.warnings if "lift off" in words] == [
        "The girder may lift off its first bearing under traffic; the rating takes it as held down."
    ]
    assert check(lifting, "shear").rf > 0 and not any("lift" in words for words in rated(CONTINUOUS).warnings)


@pytest.mark.slow
def test_the_starter_rates_as_it_is_and_with_every_optional_line(tmp_path):
    assert ab.calculate(ab.load(STARTER)).warnings == ()
    (tmp_path / "all.toml").write_text(re.sub(r"(?m)^# ", "", STARTER.read_text("utf-8")))
    assert ab.calculate(ab.load(tmp_path / "all.toml")).rating("Crane", "operating").rf > 1
