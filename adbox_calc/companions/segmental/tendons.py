"""The nominal moment resistance of a girder section, from its bonded and unbonded tendons."""

import functools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.keys import File, Section, Tendon
from adbox_calc.errors import Problem
from adbox_calc.formulas.lrfd import flexure, unbonded
from adbox_calc.notation.common import difference, product, quotient, total
from adbox_calc.notation.sheet import SILENT, Sheet, agree
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, IN2, INCH, KSI, NONE, Value
from adbox_calc.reading.values import nearest, quote

FLANGES = tuple(f"{face}_flange_{size}" for face in ("top", "bottom") for size in ("width", "thickness"))
KEYS = ("concrete_strength", "height", "webs", "web_thickness", *FLANGES)
TENSION_CONTROLLED, COMPRESSION_CONTROLLED = 0.005, 0.002  # net tensile strains, LRFD 5.6.2.1


class Resistance(NamedTuple):
    """``strain`` is that at the deepest tendon, or None if no tendon lies in the half in tension."""

    M_n: Value
    c: float
    strain: float | None
    most_c: float  # the height of the section

    @property
    def is_ductile(self) -> bool:
        """Whether the tendons yield, as the equations of their stress assume."""
        return self.c < self.most_c and (self.strain is None or self.strain >= COMPRESSION_CONTROLLED)


class Bending:
    """A ``section`` with its ``tendons``, bent one way."""

    def __init__(self, section: Section, tendons: Sequence[Tendon], sagging: bool) -> None:
        self._section, self._tendons, self._sagging = section, tendons, sagging
        self._pulled = [self._depth(tendon) > section.height / 2 for tendon in tendons]
        self._any_bonded = any(tendon.bonded and pulled for tendon, pulled in zip(tendons, self._pulled))

    def _depth(self, tendon: Tendon) -> float:
        return tendon.depth if self._sagging else self._section.height - tendon.depth

    def _stress(self, sheet: Sheet, n: int, c: float, d_p: float) -> float:
        tendon, name = self._tendons[n - 1], f"f_ps_{n}"

        def given(symbol: str, key: str) -> float:
            words = f"{tendon.keys[key].meaning.capitalize()}, group {n}"
            return sheet.given(f"{symbol}_{n}", getattr(tendon, key), KSI, words, tendon.source(key))

        if not self._pulled[n - 1]:
            sheet.note("Group {} lies in the half in compression, and keeps its effective stress.", str(n))
            return given("f_pe", "effective_stress")
        if tendon.bonded:
            f_pu, f_py = given("f_pu", "strength"), given("f_py", "yield_strength")
            k = sheet(flexure.strand_type_factor, f_py, f_pu, name=f"k_{n}")
            return sheet(flexure.strand_stress, f_pu, k, c, d_p, name=name)
        if self._any_bonded:
            words = "Group {} is unbonded beside bonded tendons, and keeps its effective stress ({}, unconfirmed)."
            sheet.note(words, str(n), unbonded.BESIDE_BONDED)
            return given("f_pe", "effective_stress")
        f_pe, f_py = given("f_pe", "effective_stress"), given("f_py", "yield_strength")
        l_i = sheet.given(f"l_i_{n}", tendon.length, FOOT, f"Length between anchorages, group {n}")
        hinges = f"Support hinges crossed, group {n}"
        N_s = sheet.given(f"N_s_{n}", tendon.support_hinges, NONE, hinges, tendon.source("support_hinges"))
        l_e = sheet(unbonded.effective_tendon_length, l_i, N_s, name=f"l_e_{n}")
        return sheet(unbonded.unbonded_stress, f_pe, d_p, c, l_e, f_py, name=name)

    def _forces(self, sheet: Sheet, c: float) -> tuple[list[float], list[float]]:
        """The force in each group, and its depth from the face in compression."""
        forces, depths = [], []
        for n, tendon in enumerate(self._tendons, 1):
            A_ps = sheet.given(f"A_ps_{n}", tendon.area, IN2, f"Area, group {n}")
            d_p = sheet.given(f"d_top_{n}", tendon.depth, INCH, f"Depth below the top, group {n}")
            if not self._sagging:
                H = sheet.given("H", self._section.height, INCH, "Height of the section")
                d_p = sheet(difference, H, d_p, name=f"d_p_{n}", text=f"Height of group {n} above the bottom")
            stress = self._stress(sheet, n, c, d_p)
            forces.append(sheet(product, A_ps, stress, name=f"T_{n}", text=f"Force in group {n}"))
            depths.append(d_p)
        return forces, depths

    def _at(self, sheet: Sheet, trial: float) -> Resistance:
        """With the stresses of a ``trial`` neutral axis. The result holds the axis that balances them."""
        section, face = self._section, "top" if self._sagging else "bottom"
        f_c = sheet.given("f_c", section.concrete_strength, KSI, "Concrete strength")
        b = sheet.given(f"b_{face}", getattr(section, f"{face}_flange_width"), INCH, f"Width of the {face} flange")
        h_f = getattr(section, f"{face}_flange_thickness")
        h_f = sheet.given(f"h_{face}", h_f, INCH, f"Thickness of the {face} flange")
        c = sheet.given("c", trial, INCH, "Depth of the neutral axis, which is proved below", "by trial")
        forces, depths = self._forces(sheet, c)
        T = sheet(total, forces, name="T_p", text="Force in all the tendons") if len(forces) > 1 else forces[0]
        alpha_1, beta_1 = sheet(flexure.stress_block_intensity, f_c), sheet(flexure.stress_block_ratio, f_c)
        f_blk = sheet(product, alpha_1, f_c, name="f_blk", text="Stress in the block")
        a, C_f = sheet(unbonded.balancing_depth, T, f_blk, b), None
        if sheet(flexure.block_below_flange, a, h_f):
            N_w = sheet.given("N_w", section.webs, NONE, "Number of webs")
            t_w = sheet.given("t_w", section.web_thickness, INCH, "Thickness of a web")
            b_w = sheet(product, N_w, t_w, name="b_webs", text="Width of all the webs")
            C_f = sheet(flexure.overhang_force, f_blk, b, b_w, h_f)
            C_w = sheet(difference, T, C_f, name="C_w", text="Compression in the webs")
            a = sheet(unbonded.balancing_depth, C_w, f_blk, b_w)
        balanced = sheet(quotient, a, beta_1, name="c_proof", text="Proof: the neutral axis that balances the tendons")
        M_n = sheet(flexure.nominal_moment, forces, depths, a, name="M_n" if C_f is None else "M_web")
        if C_f is not None:
            M_n = sheet(flexure.flanged_moment, M_n, C_f, a, h_f)
        strain = sheet(flexure.section_strain, max(depths), c) if any(self._pulled) else None
        return Resistance(M_n, balanced, strain, section.height)

    @functools.cached_property
    def resistance(self) -> Resistance:
        """By bisection: a deeper axis lowers the stresses, and so asks for a shallower one."""
        low, high = 0.0, self._section.height
        while high - low > 1e-9:
            trial = (low + high) / 2
            low, high = (trial, high) if self._at(SILENT, trial).c > trial else (low, trial)
        return self._at(SILENT, high)._replace(c=high)

    def work(self, sheet: Sheet) -> Value:
        """The nominal resistance, with its steps on a written ``sheet``."""
        if not sheet.written:
            return self.resistance.M_n
        shown = self._at(sheet, self.resistance.c)
        agree(f"neutral axis at {self._section.name}", shown.c, self.resistance.c)
        return shown.M_n


def tendons_at(section: Section, file: File) -> list[Tendon]:
    return [tendon for tendon in file.tendons if e.folded(section.name) in map(e.folded, tendon.sections)]


def _tendon_faults(tendon: Tendon, sections: Sequence[Section]) -> Iterator[tuple[str, str]]:
    known = {e.folded(section.name): section for section in sections}
    for name in tendon.sections:
        if not (section := known.get(e.folded(name))):
            hint = nearest(name, [one.name for one in sections]) or "Allowed: the name of one of the file's sections."
            yield "sections", f"{quote(name)} is not known. {hint}"
        elif section.height and tendon.depth >= section.height:
            height = plain(section.height, INCH)
            yield "depth", f"is {plain(tendon.depth, INCH)}. Allowed: less than the height of {quote(name)}, {height}."
    f_pu, f_py, f_pe = tendon.strength, tendon.yield_strength, tendon.effective_stress
    if not 0.8 * f_pu - 1e-6 <= f_py <= 0.95 * f_pu:
        yield "yield_strength", f"is {plain(f_py, KSI)}. Allowed: 0.8 to 0.95 of the strength, {plain(f_pu, KSI)}."
    # LRFD 5.6.3.1.1 gives the stress of a bonded tendon only from half its strength.
    least, most = 0.5 * f_pu if tendon.bonded else 0.0, 0.8 * f_pu
    if not least <= f_pe <= most:
        yield "effective_stress", f"is {plain(f_pe, KSI)}. Allowed: {plain(least, KSI)} to {plain(most, KSI)}."
    if not tendon.bonded and tendon.length is None:
        yield "length", "is missing, and an unbonded tendon needs it. Allowed: its length between anchorages."


def tendon_problems(sections: Sequence[Section], file: File) -> Iterator[Problem]:
    for n, tendon in enumerate(file.tendons, 1):
        yield from (Problem(f"tendons[{n}].{key}", words) for key, words in _tendon_faults(tendon, sections))
    for section in (section for section in sections if tendons_at(section, file)):
        where = f"section {quote(section.name)}"
        lacking = [name for name in KEYS if getattr(section, name) is None]
        for name in lacking:
            key = section.keys[name]
            allowed = getattr(key.shape, "allowed", "")
            yield Problem(
                f"{where}, {name}", f"is missing ({key.meaning}), and its tendons need it. Allowed: {allowed}."
            )
        for name in () if lacking else ("top_flange_width", "bottom_flange_width"):
            if (width := getattr(section, name)) < (webs := section.webs * section.web_thickness):
                words = f"is {plain(width, INCH)}. Allowed: no less than the webs together, {plain(webs, INCH)}."
                yield Problem(f"{where}, {name}", words)
