"""Load Factor Rating by brute force, in the specification's own terms: ratios of steel, wheel lines and psi."""

import math

import numpy as np

from tests.validation.brute_force import traffic
from tests.validation.brute_force.beam import BARS, Beam, combine, held
from tests.validation.brute_force.search import least
from tests.validation.brute_force.steel import AT, Steel


def root(ksi):
    """The square root of a strength in psi, as a stress in ksi."""
    return math.sqrt(1000 * ksi) / 1000


class StandardBeam(Beam):
    def _flexure(self):
        strands, rebar = self.file["strands"], self.file["rebar"]
        self.fpu, self.Ep, self.fy = strands["tensile_strength"], strands.get("modulus", 28500), rebar["yield_strength"]
        self.low_relaxation = strands["type"] == "low-relaxation"
        self.fpy = (0.9 if self.low_relaxation else 0.85) * self.fpu
        self.layers = [(layer["count"] * strands["area"], layer["height"]) for layer in strands["layers"]]
        self.depth, self.hf = self.h + self.ts, self.top + self.ts
        self.bars = [
            (bars["count"] * BARS[bars["size"]][1], self.depth - bars["height"], BARS[bars["size"]][0])
            for bars in rebar.get("bars", [])
            if bars["height"] <= self.h / 2
        ]
        area, y, _ = combine([(area, y, 0) for area, y in self.layers if y <= self.h / 2])
        self.dp, self.weaker = self.depth - y, min(self.fc, self.fc_deck)
        self.beta = held(0.85 - 0.05 * (self.weaker - 4), 0.65, 0.85)
        rho, rho_s = area / (self.b * self.dp), sum(a for a, _, _ in self.bars) / (self.b * self.dp)
        gamma = 0.28 if self.low_relaxation else 0.4
        self.fps = self.fpu * (1 - gamma / self.beta * (rho * self.fpu + rho_s * self.fy) / self.weaker)
        self.critical = (self.depth + self.file["geometry"]["bearing_width"]) / 2

    def strength(self, T, about_top):
        fc, d = self.weaker, about_top / np.maximum(T, 1e-30)
        flanged = T > 0.85 * fc * self.b * self.hf
        overhang, width = flanged * 0.85 * fc * (self.b - self.bw) * self.hf, np.where(flanged, self.bw, self.b)
        web = T - overhang
        over = web > 0.36 * self.beta * fc * width * d
        by_concrete = (0.36 * self.beta - 0.08 * self.beta**2) * fc * width * d**2
        return np.where(over, by_concrete, web * d - 0.6 * web**2 / (fc * width)) + overhang * (d - self.hf / 2)

    def after_losses(self, x, area, y):
        given, middle = self.file.get("losses", {}), self.uniform_moment(x)
        e, force = self.yb - y, (0.69 if self.low_relaxation else 0.63) * self.fpu * area
        own = self.w_beam * middle + self.diaphragm_moment(x)
        added = self.w_barrier + self.w_surfacing + self.w_utilities
        fcir = 1000 * (force / self.A + (force * e - own) * e / self.I)
        fcds = 1000 * middle * (self.w_deck * e / self.I + added * (self.ybc - y) / self.Ic)
        fcds = fcds + 1000 * self.named(x, on="bare")[0] * e / self.I
        fcds = fcds + 1000 * self.named(x, on="composite")[0] * (self.ybc - y) / self.Ic
        SH, ES, CRc = (
            17000 - 150 * given.get("humidity", 70),
            self.Ep / self.Eci * fcir,
            np.maximum(12 * fcir - 7 * fcds, 0),
        )
        CRs = 5000 - 0.1 * ES - 0.05 * (SH + CRc) if self.low_relaxation else 20000 - 0.4 * ES - 0.2 * (SH + CRc)
        psi = 45000 if self.options.get("losses") == "approximate" else SH + ES + CRc + np.maximum(CRs, 0)
        fpe = (0.75 if self.low_relaxation else 0.7) * self.fpu - given.get("total", psi / 1000)
        return fpe, fpe


def cases(file):
    """Each with the effects that it is for. The impact is None where the file leaves it to the formula."""
    rating = file["rating"]
    impacts, factors = rating.get("impact", {}), rating.get("live_load_factor", {})

    def case(name, level, loads, spacings, impact, gamma=1.3, lane=0):
        axles = np.array(loads, float), 12 * np.cumsum([0.0, *spacings])
        return traffic.Case(name, level, *axles, factors.get(name, gamma), 1, None, lane=lane / 12), impact

    for level, gamma in (("inventory", 2.17), ("operating", 1.3)):
        yield *case("HS20", level, [8, 32, 32], [14, 14], impacts.get("design"), gamma), "MV"
        yield *case("HS20", level, [18], [], impacts.get("design"), gamma, 0.64), "M"
        yield *case("HS20", level, [26], [], impacts.get("design"), gamma, 0.64), "V"
    for name, vehicle in traffic.STANDARD.items():
        group, axles = vehicle["group"], (vehicle["loads_kip"], vehicle["spacings_ft"])
        if group in traffic.LEGAL and name not in traffic.OPTIONAL:
            yield *case(name, "legal", *axles, impacts.get(group, impacts.get("legal"))), "MV"
        elif group == "permit":
            yield *case(name, "permit", *axles, impacts.get(group)), "MV"
    for each in file.get("vehicles", []):
        spacings = each["spacings"] if "spacings" in each else np.diff(each["positions"])
        yield *case(each["name"], "permit", each["loads"], spacings, each.get("impact")), "MV"


class Sections:
    """One beam in one condition, at the sections ``x`` of each check."""

    def __init__(self, beam, position, damage):
        self.beam, file, here = beam, beam.file, (position, "both")
        lists = ("lost_strands", "stirrup_loss")
        self.steel = Steel(
            beam, *([e for e in damage.get(name, []) if e.get("beam", "both") in here] for name in lists)
        )
        self.steel.transfer = 50 * self.steel.diameter
        alone, exterior, geometry = damage.get("failed_shear_keys") in here, position == "exterior", file["geometry"]
        paved = beam.b - exterior * 12 * geometry["barrier_width"]
        self.alone, (w_barrier, self.w_crowd) = alone, beam.sides(exterior, alone)
        self.w_dw = beam.w_utilities + max(beam.w_surfacing, alone * beam.surfacing * paved)
        self.w_added = self.w_dw + w_barrier

        lanes = geometry.get("design_lanes", max(int(beam.roadway / 144 + 1e-9), 1 + (beam.roadway >= 216)))
        C = math.sqrt(1.2 * beam.Ic / beam.torsion_constant()) * min(12 * geometry["total_width"] / beam.L, 1)
        D, S = 5.75 - 0.5 * lanes + 0.7 * lanes * max(1 - 0.2 * C, 0) ** 2, beam.b / 12
        on_the_bridge = max(2 * n * {1: 1, 2: 1, 3: 0.9}.get(n, 0.75) for n in range(1, lanes + 1))
        wheels, given = (
            max(S / D * beam.carries.get("per_width", 1), on_the_bridge * beam.share),
            file.get("distribution", {}),
        )
        self.wheels = {e: max(2 * given[e] if e in given else wheels, alone) for e in ("moment", "shear")}
        by_lever = sum(max(1 - abs(wheel) / S, 0) for wheel in (-6, 0, 4))
        counted = beam.options.get("end_axle", True) and "shear" not in given
        self.more_at_the_end = counted * max(by_lever - self.wheels["shear"], 0)

    def at(self, x):
        beam = self.beam
        self.x, self.near = x, np.minimum(x, beam.L - x)
        self.bare = (beam.w_beam + beam.w_deck) * beam.uniform_moment(x) + beam.diaphragm_moment(x)
        self.bare = self.bare + beam.named(x, self.alone, on="bare")[0]
        self.added = self.w_added * beam.uniform_moment(x) + beam.named(x, self.alone, on="composite")[0]
        self.crowd = self.w_crowd * beam.uniform_moment(x)
        self.P = self.Pe = self.T = self.about_top = self.lower = self.lower_d = np.zeros_like(x)
        self.fse, _ = self.steel.prestress(x)
        for layer, y, area, stresses in self.steel._strands(x):
            self.P, self.Pe = self.P + area * self.fse, self.Pe + area * self.fse * (beam.yb - y)
            lower, d = y <= beam.h / 2, beam.depth - y
            risen = np.maximum(beam.fpu - (beam.fpu - beam.fps) * (beam.depth - layer.y) / d, 0)
            force = lower * self.steel.area * np.minimum(stresses, risen).sum(0)
            self.T, self.about_top = self.T + force, self.about_top + force * d
            self.lower, self.lower_d = self.lower + lower * area, self.lower_d + lower * area * d
        for area, d, diameter in beam.bars:
            force = area * beam.fy * np.minimum((self.near + beam.offset) / self.steel._bar_development(diameter), 1)
            self.T, self.about_top = self.T + force, self.about_top + force * d
        self.fpe = self.P / beam.A + self.Pe / beam.Sb
        self.fd = self.bare / beam.Sb + self.added / beam.Sbc
        return self

    def compression(self, y):
        """On the bare beam. Prestress takes the modulus of the soffit, which a table may have rounded."""
        beam = self.beam
        return self.P / beam.A + (y - beam.yb) * (self.bare / beam.I - self.Pe / (beam.Sb * beam.yb))

    @staticmethod
    def impact(percent, inches):
        return 1 + (np.minimum(50 / (inches / 12 + 125), 0.3) if percent is None else percent / 100)

    def live(self, case, percent):
        moment = traffic.effects(case, self.beam.L, self.x)[0].max(1)
        return self.wheels["moment"] / 2 * self.impact(percent, self.beam.L) * moment

    def flexure(self, case, percent):
        beam = self.beam
        Mn = beam.strength(self.T, self.about_top)
        Mcr = beam.Sbc * (7.5 * root(beam.fc) + self.fpe) - self.bare * (beam.Sbc / beam.Sb - 1)
        k = np.minimum(Mn / np.maximum(1.2 * Mcr, 1e-30), 1)
        return (k * Mn - 1.3 * (self.bare + self.added) - case.gamma * self.crowd) / (
            case.gamma * self.live(case, percent)
        )

    def concrete_tension(self, case, percent):
        beam = self.beam
        limit = (3 if beam.file["strands"]["corrosion"] == "severe" else 6) * root(beam.fc)
        limit = beam.file["rating"].get("tension_limit", limit)
        return ((limit - (self.fd - self.fpe)) * beam.Sbc - self.crowd) / self.live(case, percent)

    def concrete_compression(self, case, percent):
        beam, live = self.beam, self.live(case, percent)
        fibers = [(beam.fc, self.compression(beam.h), (beam.h - beam.ybc) / beam.Ic)]
        if beam.ts:
            fibers.append((beam.fc_deck, 0, beam.Ed / beam.Ec * (beam.depth - beam.ybc) / beam.Ic))
        return np.min(
            [
                (limit * fc - share * (locked_in + self.added * per_moment)) / (live * per_moment) - self.crowd / live
                for fc, locked_in, per_moment in fibers
                for limit, share in ((0.6, 1), (0.4, 0.5))
                if per_moment > 0
            ],
            axis=0,
        )

    def strand_stress(self, case, percent):
        beam = self.beam
        rise = beam.Ep / beam.Ec * self.live(case, percent) * (beam.ybc - min(y for _, y in beam.layers)) / beam.Ic
        spare = (0.8 if case.level == "inventory" else 0.9) * beam.fpy - self.fse
        return spare / rise - self.crowd / self.live(case, percent)

    def shear(self, case, percent):
        """Every axle on the section, in both directions: a row for each position."""
        beam, near = self.beam, self.near
        Vd = (beam.w_beam + beam.w_deck + self.w_added) * (beam.L / 2 - near) + beam.named(self.x, self.alone)[1]
        for p, P in beam.diaphragms:
            p = np.where(self.x <= beam.L / 2, p, beam.L - p)
            Vd = Vd + P * ((p >= near - AT) - p / beam.L)
        moment, shear = (effect.T for effect in traffic.effects(case, beam.L, near))
        factor = case.gamma * self.impact(percent, beam.L - near) / 2
        end_axle = (near <= beam.critical + AT) * self.more_at_the_end * case.loads.max() * (1 - near / beam.L)
        VL = factor * (self.wheels["shear"] * np.maximum(shear, 1e-9) + end_axle)
        Vi, Mmax = 0.3 * Vd + VL, 0.3 * (self.bare + self.added) + factor * self.wheels["moment"] * moment
        Vp = case.gamma * self.w_crowd * (beam.L - near) ** 2 / (2 * beam.L)
        Vi, Mmax = Vi + Vp, Mmax + case.gamma * self.crowd

        alike = not any(layer.gaps or layer.hold_down or any(layer.sleeves) for layer in self.steel.layers)
        d = np.maximum(beam.dp if alike else np.minimum(self.lower_d / (self.lower + 1e-30), beam.dp), 0.8 * beam.depth)
        unit, Mcr = root(beam.fc) * beam.bv * d, beam.Sbc * (6 * root(beam.fc) + self.fpe - self.fd)
        Vcw = 3.5 * unit + 0.3 * self.compression(beam.ybc) * beam.bv * d
        # Shear of the other sign is at most x/(L - x) of this one, and has the draped strands against it.
        upward, components = self.steel.sloping(self.x), Vd - self.w_dw * (beam.L / 2 - near)
        components = components - beam.named(self.x, self.alone, kind="DW")[1]
        Vcw = Vcw + np.clip(2 * components + VL * (1 - near / (beam.L - near)) - upward, -upward, upward)
        Vs = np.minimum(self.steel.stirrups(self.x) * min(beam.fy, 60) * d, 8 * unit)
        ML, rf = factor * self.wheels["moment"] * moment, 1.0
        for _ in range(12):  # V_ci is that of the vehicle, or of as much of it as the section carries
            less = 1 - np.clip(rf, 0, 1)
            Vci = np.maximum(0.6 * unit + Vd + (Vi - less * VL) * Mcr / (Mmax - less * ML), 1.7 * unit)
            rf = (0.9 * (np.minimum(Vci, Vcw) + Vs) - 1.3 * Vd - Vp) / VL
        # Where dead load alone fails a section, the position with the most shear stands for it.
        return np.where((rf < 0) & (shear < shear.max(0) - 1e-9), np.inf, rf).min(0)


def _limits(sections, case, used_for):
    beam = sections.beam
    edge = max(beam.file["geometry"]["bearing_width"] / 2, 1)
    transferred = min(max(sections.steel.transfer - beam.offset, edge), beam.L / 4)
    if "V" in used_for:
        yield "shear", beam.critical
    if "M" in used_for:
        yield from (("flexure", edge), ("strand stress", transferred))
        if case.level == "inventory" and "design" in beam.file["rating"].get("service", ["design"]):
            yield from (("concrete tension", transferred), ("concrete compression", transferred))


def rate(file, vehicles, points=201):
    """{(vehicle, level, beam, effect): rf}, the lesser of the beam intact and damaged."""
    beam, found = StandardBeam(file), {}
    asked = file["rating"].get("beam", "both")
    for position in ("exterior", "interior") if asked == "both" else (asked,):
        for damage in ({}, file["damage"]) if "damage" in file else ({},):
            sections = Sections(beam, position, damage)
            breaks = {beam.L / 2, *sections.steel.breaks(), *beam.points}
            for case, percent, used_for in cases(file):
                for effect, start in _limits(sections, case, used_for) if (case.name, case.level) in vehicles else ():

                    def factor(x):
                        return getattr(sections.at(x), effect.replace(" ", "_"))(case, percent)  # noqa: B023

                    key = case.name, case.level, position, effect
                    rf, _ = least(factor, start, beam.L - start, breaks, points)
                    found[key] = min(found.get(key, np.inf), float(rf))
    return found
