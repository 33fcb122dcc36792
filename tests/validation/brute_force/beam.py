"""The intact beam at midspan: section, dead loads, flexure and losses. Kip and inch."""

import csv
import math
from importlib.resources import files

import numpy as np

DATA = files("adbox_calc") / "agencies" / "data"
SECTIONS = {
    (row["standard"], row["name"]): row
    for row in csv.DictReader((DATA / "sections.csv").read_text("utf-8").splitlines())
}
# Diameter and area of ASTM A615 bars.
BARS = {"#3": (0.375, 0.11), "#4": (0.5, 0.20), "#5": (0.625, 0.31), "#6": (0.75, 0.44), "#8": (1.0, 0.79)}


def combine(parts):
    """Area, centroid and inertia of (area, centroid, own inertia) parts."""
    area = sum(a for a, _, _ in parts)
    centroid = sum(a * y for a, y, _ in parts) / area
    return area, centroid, sum(own + a * (y - centroid) ** 2 for a, y, own in parts)


def held(value, low, high):
    return min(max(value, low), high)


class Beam:
    def __init__(self, file):
        self.file = file
        self.options = file.get("options", {})
        self.offset = file["geometry"]["end_offset"]
        self.L = 12 * file["geometry"]["total_span"] - 2 * self.offset
        self._outline()
        self._composite()
        self._dead_loads()
        self._flexure()
        self._losses()

    def _outline(self):
        beam = dims = self.file["beam"]
        if beam["section"] != "custom":
            row = SECTIONS[beam.get("standard", "PSBD-2-07"), beam["section"].removeprefix("C")]
            dims = {k: float(v) for k, v in row.items() if v and k not in ("agency", "standard", "name", "basis")}
        b, h = self.b, self.h = dims["width"], dims["height"]
        self.solid = "end_web" not in dims
        parts = [(b * h, h / 2, b * h**3 / 12)]
        self.top, self.end_web, self.bw, self.void, void_perimeter = h, b, b, 0, 0
        if not self.solid:
            self.top, self.bottom, self.end_web = dims["top_flange"], dims["bottom_flange"], dims["end_web"]
            inner = [(web["at"], web["width"]) for web in dims.get("inner_webs", [])]
            inner += [(b / 2, dims["middle_web"])] if "middle_web" in dims else []
            self.webs = sorted([(self.end_web / 2, self.end_web), (b - self.end_web / 2, self.end_web), *inner])
            self.bw = sum(width for _, width in self.webs)
            wide, high, c = b - self.bw, h - self.top - self.bottom, dims.get("chamfer", 0)
            self.void = wide * high - 2 * c**2
            void_perimeter = 2 * (wide + high) - 8 * c + 4 * math.hypot(c, c)
            parts += [
                (-wide * high, self.bottom + high / 2, -wide * high**3 / 12),
                (c**2, self.bottom + c / 3, c**4 / 18),
                (c**2, h - self.top - c / 3, c**4 / 18),
            ]
        self.bv = beam.get("shear_width", self.bw - 2 * dims.get("key_depth", 0))
        area, centroid, inertia = combine(parts)
        self.A, self.I = dims.get("area", area), dims.get("inertia", inertia)
        self.yb = dims.get("centroid_height", centroid)
        self.Sb = dims.get("bottom_modulus", self.I / self.yb)
        self.volume_to_surface = self.A / (2 * (b + h) + void_perimeter / 2)

    def _modulus(self, strength, weight):
        k1 = self.file["beam"].get("aggregate_factor", 1)
        if self.options.get("current_modulus"):
            return 120000 * k1 * weight**2 * strength**0.33
        return 33000 * k1 * weight**1.5 * strength**0.5

    def _composite(self):
        beam, deck = self.file["beam"], self.file.get("deck", {})
        self.fc, self.fci = beam["concrete_strength"], beam["concrete_strength_at_transfer"]
        self.poured, self.fc_deck = deck.get("thickness", 0), deck.get("concrete_strength", self.fc)
        self.ts = self.poured - deck.get("wearing_depth", 0)
        self.weight, self.deck_weight = beam["unit_weight"], deck.get("unit_weight", beam["unit_weight"])
        self.Ec, self.Eci = self._modulus(self.fc, self.weight), self._modulus(self.fci, self.weight)
        self.Ed = self._modulus(self.fc_deck, self.deck_weight)
        self.deck_width = self.b * self.Ed / self.Ec
        slab = (self.deck_width * self.ts, self.h + self.ts / 2, self.deck_width * self.ts**3 / 12)
        self.Ac, self.ybc, self.Ic = combine([(self.A, self.yb, self.I), slab])
        self.Sbc = self.Ic / self.ybc if self.ts else self.Sb

    def torsion_constant(self):
        depth = self.h + self.ts
        if self.solid:
            return self.Ac**4 / (40 * (self.Ic + self.Ac * self.b**2 / 12))
        top = self.top + self.ts
        high = depth - top / 2 - self.bottom / 2
        widths = np.diff([at for at, _ in self.webs])
        webs = high / np.array([width for _, width in self.webs])
        around = np.diag(widths / top + widths / self.bottom + webs[:-1] + webs[1:])
        flows = np.linalg.solve(around - np.diag(webs[1:-1], 1) - np.diag(webs[1:-1], -1), 2 * widths * high)
        return 2 * flows @ (widths * high)

    def _dead_loads(self):
        geometry, loads = self.file["geometry"], self.file["loads"]
        extra = 1 + loads.get("extra_beam_weight", 0) / 100
        self.w_beam = self.A * self.weight / 1728 * extra
        self.w_deck = self.b * self.poured * self.deck_weight / 1728 * extra
        self.one_barrier = loads["barrier"] / 12 * (1 + loads.get("extra_barrier_weight", 0) / 100)
        self.carries = self.file.get("carries", {})  # see as_built.py
        self.share = self.carries.get("share", 1 / geometry["beam_count"])
        self.w_barrier = self.carries.get("barrier", 2 * self.one_barrier * self.share)
        self.roadway = self.carries.get("roadway", 12 * (geometry["total_width"] - 2 * geometry["barrier_width"]))
        self.surfacing = loads["surfacing_thickness"] * loads.get("surfacing_unit_weight", 0.145) / 1728
        self.w_surfacing = self.surfacing * self.roadway * self.share
        self.w_utilities = loads.get("utilities", 0) / 12
        self.diaphragms = [
            (12 * each["at"], each["thickness"] * self.void * self.weight / 1728)
            for each in self.file["beam"].get("diaphragms", [])
            if 0 <= 12 * each["at"] <= self.L
        ]

    def uniform_moment(self, x):
        return x * (self.L - x) / 2

    def diaphragm_moment(self, x):
        return sum(P * np.minimum(p * (self.L - x), x * (self.L - p)) / self.L for p, P in self.diaphragms)

    def sides(self, exterior, alone):
        """The barriers and the pedestrians on it."""
        barrier, crowd = (
            self.carries.get("barrier_above", exterior * self.one_barrier),
            self.carries.get("crowd_above", 0),
        )
        return max(self.w_barrier, alone * barrier), max(self.carries.get("crowd", 0), alone * crowd)

    def named(self, x, alone=False, **which):
        """Moment, and shear as seen from the nearer bearing, of the named loads that have these keys."""
        M, V, near, points = 0, 0, np.minimum(x, self.L - x), {}
        for load in self.carries.get("named", []):
            if all(load[key] == value for key, value in which.items()):
                weight = load["weight"] * (1 if alone else load["part"])
                if "at" not in load:
                    M, V = M + weight / 12 * self.uniform_moment(x), V + weight / 12 * (self.L / 2 - near)
                    continue
                p = np.where(x <= self.L / 2, 12 * load["at"], self.L - 12 * load["at"])
                reaction = weight * (self.L - p) / self.L
                M, group = M + reaction * near - weight * np.maximum(near - p, 0), (load["kind"], load["on"])
                points[group] = points.get(group, 0) + reaction - weight * (p < near - 1e-9)
        return M, V + sum(map(np.abs, points.values()))  # point loads never relieve

    @property
    def points(self):
        """Where point loads stand."""
        return [p for p, _ in self.diaphragms] + [
            12 * each["at"] for each in self.carries.get("named", []) if "at" in each
        ]

    def _flexure(self):
        strands, rebar = self.file["strands"], self.file["rebar"]
        self.fpu, self.Ep = strands["tensile_strength"], strands.get("modulus", 28500)
        self.low_relaxation = strands["type"] == "low-relaxation"
        self.fpy = (0.9 if self.low_relaxation else 0.85) * self.fpu
        self.fy, self.Es = rebar["yield_strength"], rebar.get("modulus", 29000)
        self.layers = [(layer["count"] * strands["area"], layer["height"]) for layer in strands["layers"]]
        depth = self.depth = self.h + self.ts
        lower = [(area, depth - y) for area, y in self.layers if y <= self.h / 2]
        self.bars = [
            (bars["count"] * BARS[bars["size"]][1], depth - bars["height"], BARS[bars["size"]][0])
            for bars in rebar.get("bars", [])
            if bars["height"] <= self.h / 2
        ]
        Aps, self.As = sum(area for area, _ in lower), sum(area for area, _, _ in self.bars)
        dp, self.dt = sum(area * d for area, d in lower) / Aps, max(d for _, d in lower)
        fc = min(self.fc, self.fc_deck)
        self.block_stress = held(0.85 - 0.02 * (fc - 10), 0.75, 0.85) * fc
        beta, k = held(0.85 - 0.05 * (fc - 4), 0.65, 0.85), 2 * (1.04 - self.fpy / self.fpu)
        self.hf = self.top + self.ts
        low, high = 0, 10 * depth
        for _ in range(60):
            c = (low + high) / 2
            self.fps = self.fpu * (1 - k * c / dp)
            self.T = Aps * self.fps + self.As * self.fy
            self.a = beta * c
            pushed = self.block_stress * (self.bw * self.a + (self.b - self.bw) * min(self.a, self.hf))
            low, high = (c, high) if pushed < self.T else (low, c)
        about_top = Aps * self.fps * dp + sum(area * self.fy * d for area, d, _ in self.bars)
        self.Mn = about_top - self.block_moment(self.T)
        self.phi = held(0.75 + 0.25 * (0.003 * (self.dt - c) / c - 0.002) / 0.003, 0.75, 1)
        self.dv = max(dp - self.a / 2, 0.9 * dp, 0.72 * depth)
        self.draped = any("hold_down" in layer for layer in strands["layers"])
        self.critical = (0.72 * depth if self.draped else self.dv) + self.file["geometry"]["bearing_width"] / 2

    def block_moment(self, force):
        """Moment about the top face of the stress block that carries a force."""
        in_flange = np.minimum(force, self.block_stress * self.b * self.hf)
        in_webs = force - in_flange
        return in_flange**2 / (2 * self.block_stress * self.b) + in_webs * (
            self.hf + in_webs / (2 * self.block_stress * self.bw)
        )

    def _transformed(self, gross, modulus):
        return combine([gross, *(((self.Ep / modulus - 1) * area, y, 0) for area, y in self.layers)])

    def _losses(self):
        area, height, _ = combine([(area, y, 0) for area, y in self.layers])
        self.fpe, self.f_transformed = self.after_losses(self.L / 2, area, height)

    def after_losses(self, x, Aps, yp):
        """The effective prestress, and the stress that the transformed section takes, of strands at this height."""
        given = self.file.get("losses", {})
        H, Ep = given.get("humidity", 70), self.Ep
        ti, td = given.get("age_at_transfer", 1), given.get("age_at_deck", 28)
        tf = given.get("final_age", 18250)
        Ati, yti, Iti = self._transformed((self.A, self.yb, self.I), self.Eci)
        self.Atf, self.ytf, self.Itf = self._transformed((self.A, self.yb, self.I), self.Ec)
        _, ytc, Itc = self._transformed((self.Ac, self.ybc, self.Ic), self.Ec)
        self.Sbtf, self.Sbtc = self.Itf / self.ytf, Itc / ytc
        fpi, middle = (0.75 if self.low_relaxation else 0.7) * self.fpu, self.uniform_moment(x)
        own = self.w_beam * middle + self.diaphragm_moment(x)
        ES = Ep / self.Eci * (fpi * Aps * (1 / Ati + (yti - yp) ** 2 / Iti) - own * (yti - yp) / Iti)

        def aged(days, strength, ks):
            return ks * 5 / (1 + strength) * days / (12 * (100 - 4 * strength) / (strength + 20) + days)

        ks, khs, khc = max(1.45 - 0.13 * self.volume_to_surface, 1), 2 - 0.014 * H, 1.56 - 0.008 * H

        def creep(t, t0):
            return 1.9 * khc * aged(t - t0, self.fci, ks) * t0**-0.118

        def shrinkage(t):
            return 0.48e-3 * khs * aged(t - ti, self.fci, ks)

        bare = Aps * (1 / self.A + (self.yb - yp) ** 2 / self.I)
        composite = Aps * (1 / self.Ac + (self.ybc - yp) ** 2 / self.Ic)
        Kid, Kdf = (1 / (1 + Ep / self.Eci * each * (1 + 0.7 * creep(tf, ti))) for each in (bare, composite))
        fpt = np.maximum(fpi - ES, 0.55 * self.fpy)
        R = fpt / (30 if self.low_relaxation else 7) * (fpt / self.fpy - 0.55)
        early = shrinkage(td) * Ep * Kid + ES * creep(td, ti) * Kid + R
        added = self.w_barrier + self.w_surfacing + self.w_utilities
        dfcd = -early * bare - middle * (self.w_deck * (self.ytf - yp) / self.Itf + added * (ytc - yp) / Itc)
        dfcd = dfcd - self.named(x, on="bare")[0] * (self.ytf - yp) / self.Itf
        dfcd = dfcd - self.named(x, on="composite")[0] * (ytc - yp) / Itc
        deck_age, ed = aged(tf - td, 0.8 * self.fc_deck, 1), self.h + self.ts / 2 - self.ybc
        pull = 0.48e-3 * khs * deck_age * self.b * self.ts * self.Ed / (1 + 0.7 * 1.9 * khc * deck_age)
        dfcdf = pull * (1 / self.Ac - (self.ybc - yp) * ed / self.Ic)
        late = R + Kdf * (
            (shrinkage(tf) - shrinkage(td)) * Ep
            + ES * (creep(tf, ti) - creep(td, ti))
            + Ep / self.Ec * (dfcd * creep(tf, td) + dfcdf * (1 + 0.7 * creep(tf, td)))
        )
        LT = early + late
        if "total" in given:
            LT = given["total"] - ES
        elif self.options.get("losses") == "approximate":
            climate = (1.7 - 0.01 * H) * 5 / (1 + self.fci)
            LT = (10 * fpi * Aps / self.A + 12) * climate + (2.4 if self.low_relaxation else 10)
        counted = self.options.get("deck_shrinkage_stress", False)
        self.shrinkage_tension = counted * pull * (ed / self.Sbc - 1 / self.Ac)
        return fpi - ES - LT, fpi - LT
