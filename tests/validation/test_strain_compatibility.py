"""Strain compatibility against a calculation that shares nothing with the package. Kip and inch.

Each case gives its concrete as rectangles and its steel as layers. The losses are given, so the prestrain is
known. The equations are those of LRFD 5.6.2 and 5.6.3.2.5, with the strand curves of docs/methods.md.
"""

from typing import NamedTuple

import pytest

import adbox_calc as ab
from adbox_calc.units import inch, kip
from tests.validation.brute_force.checks import bisect

WIDTH, HEIGHT, WEBS, STRAND, BAR, LOSS = 48, 27, 2 * 4.5, 0.167, 0.79, 37.5
# Jacking stress over f_pu, and the constants of the curve.
STRANDS = {
    (270, "low-relaxation"): (0.75, 725, 28275, 118, 10),
    (270, "stress-relieved"): (0.70, 870, 28130, 121, 6),
    (250, "low-relaxation"): (0.75, 384, 27616, 119.7, 6.430),
    (250, "stress-relieved"): (0.70, 689, 27311, 126.7, 5.305),
}


class Section(NamedTuple):
    """Steel is (count, height). The block is to end in the part that ``ends_in`` names."""

    ends_in: str
    strands: list
    bars: list = []
    flange: float = 5.5
    f_c: float = 6.5
    deck: float = 0
    f_c_deck: float = 4.2
    strand: tuple = (270, "low-relaxation")


SECTIONS = {
    "rectangle": Section("flange", [(14, 2)]),
    "strands that reach their strength": Section("flange", [(3, 2)], f_c=11.5),
    "T": Section("webs", [(20, 2), (8, 4)], flange=3),
    "T, not tension controlled": Section("webs", [(20, 2), (16, 4)], flange=3, f_c=5.5),
    "top strands": Section("flange", [(18, 2), (4, 4), (4, 24.5)]),
    "bars that yield in tension": Section("flange", [(12, 2)], [(4, 2.5)]),
    "elastic bars in compression": Section("flange", [(20, 2), (6, 4)], [(5, 25)]),
    "bars that yield in compression": Section("webs", [(20, 2), (20, 4)], [(2, 25.5)], flange=3, f_c=5.5),
    "composite": Section("deck", [(18, 2), (2, 4)], [(2, 2)], deck=6),
    "two concretes": Section("flange", [(20, 2), (10, 4), (2, 24)], deck=3, f_c=8),
    "two concretes, T": Section("webs", [(20, 2), (20, 4), (12, 6)], [(2, 25)], flange=2.5, deck=3),
    "stress-relieved": Section("flange", [(20, 2), (4, 6)], strand=(270, "stress-relieved")),
    "Grade 250": Section("flange", [(20, 2), (4, 6)], strand=(250, "low-relaxation")),
    "Grade 250, stress-relieved": Section("flange", [(20, 2), (4, 6)], strand=(250, "stress-relieved")),
}


def block(section, a):
    """(part, force, depth of the force, β1) of each rectangle of concrete within a of the top."""
    soffit_of_flange = section.deck + section.flange
    for part, top, bottom, width, f_c in (
        ("deck", 0, section.deck, WIDTH, section.f_c_deck),
        ("flange", section.deck, soffit_of_flange, WIDTH, section.f_c),
        ("webs", soffit_of_flange, a, WEBS, section.f_c),
    ):
        if (depth := min(bottom, a) - top) > 0:
            alpha_1, beta_1 = 0.85 - 0.02 * max(f_c - 10, 0), max(0.85 - 0.05 * (f_c - 4), 0.65)
            yield part, alpha_1 * f_c * width * depth, top + depth / 2, beta_1


def steel(section, c):
    """(force, height) of each layer, with tension positive."""
    f_pu = section.strand[0]
    jacking, A, B, C, D = STRANDS[section.strand]

    def strain(height):
        return 0.003 * ((HEIGHT + section.deck - height) / c - 1)

    for count, height in section.strands:
        e = (jacking * f_pu - LOSS) / 28500 + strain(height)
        yield count * STRAND * min(A * e + B * e / (1 + abs(C * e) ** D) ** (1 / D), f_pu), height
    for count, height in section.bars:
        yield count * BAR * sorted((-60, 29000 * strain(height), 60))[1], height


def exact(section):
    """The part in which the block ends, M_n, the tension of the lower half, and φ."""

    def state(a):
        parts = list(block(section, a))
        compression = sum(force for _, force, _, _ in parts)
        c = a * compression / sum(force * beta_1 for _, force, _, beta_1 in parts)
        return parts, c, list(steel(section, c)), compression

    def too_deep(a):
        _, _, layers, compression = state(a)
        return compression > sum(force for force, _ in layers)

    parts, c, layers, _ = state(bisect(too_deep, 0, HEIGHT, 50))
    top = HEIGHT + section.deck
    about_soffit = sum(force * (top - z) for _, force, z, _ in parts) - sum(force * y for force, y in layers)
    lower = sum(force for force, y in layers if y <= HEIGHT / 2)
    net_strain = 0.003 * ((top - section.strands[0][1]) / c - 1)
    return parts[-1][0], about_soffit, lower, sorted((0.75, 0.75 + (net_strain - 0.002) / 0.012, 1))[1]


def by_the_package(section):
    changes = {
        "beam": {"section": "custom", "width": WIDTH, "height": HEIGHT, "end_web": WEBS / 2}
        | {"top_flange": section.flange, "bottom_flange": 5.5}
        | {"concrete_strength": section.f_c, "concrete_strength_at_transfer": 5},
        "deck": {"thickness": section.deck, "concrete_strength": section.f_c_deck} if section.deck else None,
        "strands": {"tensile_strength": section.strand[0], "type": section.strand[1], "area": STRAND}
        | {"layers": [{"count": count, "height": height} for count, height in section.strands]},
        "rebar": {"bars": [{"size": "#8", "count": count, "height": y} for count, y in section.bars]},
        "losses": {"total": LOSS},
    }
    return ab.calculate(ab.load("sample-15", "aashto").replace(strain_compatibility=True, **changes)).flexure


@pytest.mark.parametrize("name", SECTIONS)
def test_strain_compatibility_is_exact(name):
    ends_in, *expected = exact(SECTIONS[name])
    assert ends_in == SECTIONS[name].ends_in
    found = by_the_package(SECTIONS[name])
    assert [found.M_n / (kip * inch), found.T_n / kip, found.phi_f] == pytest.approx(expected, rel=1e-9)
