"""The steel that works at each section, strand by strand. Kip and inch; x is from the left bearing."""

import math
from types import SimpleNamespace

import numpy as np

from tests.validation.brute_force.beam import BARS

AT = 1e-9  # a section this near to a jump stands on it, and takes the worse side


class Steel:
    def __init__(self, beam, lost_strands, stirrup_loss):
        self.beam = beam
        strands = beam.file["strands"]
        self.area, self.diameter = strands["area"], strands["diameter"]
        self.transfer = 60 * self.diameter
        self.layers = []
        for number, layer in enumerate(strands["layers"], 1):
            sleeves = [12 * each["length"] for each in layer.get("debonded", []) for _ in range(each["count"])]
            gaps = [
                (12 * each["start"], 12 * each["end"])
                for each in lost_strands
                for _ in range(each["count"] * (each["layer"] == number))
            ]
            sleeves = [0] * (layer["count"] - len(sleeves)) + sorted(sleeves)
            path = {"y": layer["height"], "end": layer.get("end_height"), "hold_down": 12 * layer.get("hold_down", 0)}
            self.layers.append(SimpleNamespace(sleeves=sleeves, gaps=gaps, **path))
        self.rusted = [(12 * each["start"], 12 * each["end"], each["loss"] / 100) for each in stirrup_loss]

    def _development(self, sleeved):
        beam = self.beam
        kappa = 2 if sleeved else 1.6 if beam.h > 24 else 1
        return max(kappa * (beam.fps - 2 * beam.fpe / 3) * self.diameter, self.transfer + 1)

    def _bar_development(self, diameter):
        return max(2.4 * diameter * self.beam.fy / math.sqrt(self.beam.fc), 12)

    def _stress(self, bonded, sleeved, fpe):
        beyond = ((bonded - self.transfer) / (self._development(sleeved) - self.transfer)).clip(0, 1)
        stress = fpe * (bonded / self.transfer).clip(0, 1) + beyond * (self.beam.fps - fpe)
        return np.minimum(stress, self.beam.fps)

    def _from_end(self, x):
        return np.minimum(x, self.beam.L - x) + self.beam.offset

    def _height(self, layer, x):
        return np.interp(self._from_end(x), (0, layer.hold_down), (layer.end, layer.y)) if layer.hold_down else layer.y

    def prestress(self, x):
        """The effective prestress, and the stress that the transformed section takes."""
        beam = self.beam
        if not beam.options.get("losses_at_section"):
            return beam.fpe, beam.f_transformed
        bonded = [
            (self.area * (self._from_end(x) > sleeve), self._height(layer, x), 0)
            for layer in self.layers
            for sleeve in layer.sleeves
        ]
        area = sum(area for area, _, _ in bonded)
        return beam.after_losses(x, area, sum(a * y for a, y, _ in bonded) / np.maximum(area, 1e-30))

    def strand_state(self, x):
        """For each layer: its height, the area whose prestress is transferred, and the force it can reach."""
        for _, y, area, stresses in self._strands(x):
            yield y, area, self.area * stresses.sum(0)

    def _strands(self, x):
        fpe, _ = self.prestress(x)
        for layer in self.layers:
            # A row for each strand, the best bonded first. They take the losses, the nearest first.
            sleeves = np.array(layer.sleeves)[:, None]
            bonded, clear = self._from_end(x) - sleeves, np.full((len(sleeves), len(x)), 1e9)
            if layer.gaps:
                nearest = np.sort([np.maximum(start - x, x - end) for start, end in layer.gaps], axis=0)
                clear[: len(nearest)] = nearest[: len(clear)]
            own = np.where(sleeves > 0, self._stress(bonded, True, fpe), self._stress(bonded, False, fpe))
            share = (np.minimum(bonded, clear) / self.transfer).clip(0, 1)
            stresses = np.minimum(own, self._stress(clear, True, fpe))
            yield layer, self._height(layer, x), self.area * share.sum(0), stresses

    def sloping(self, x):
        """The upward force of the draped strands."""
        fpe, _ = self.prestress(x)
        return sum(
            (self._from_end(x) < layer.hold_down)
            * fpe
            * area
            * math.sin(math.atan2(layer.end - layer.y, layer.hold_down))
            for layer, _, area, _ in self._strands(x)
            if layer.hold_down
        )

    def at(self, x):
        beam, zero = self.beam, np.zeros_like(x)
        s = SimpleNamespace(fpb=zero, T=zero, about_top=zero, Aps=zero, As=zero, bonded=zero, bonded_d=zero)
        s.fpe, f_transformed = self.prestress(x)
        count = count_d = zero
        for layer, y, area, stresses in self._strands(x):
            s.fpb = s.fpb + area * f_transformed * (1 / beam.Atf + (beam.ytf - y) / beam.Sbtf)
            lower, d = y <= beam.h / 2, beam.depth - y
            s.Aps = s.Aps + lower * self.area * stresses.sum(0) / beam.fps
            # A strand that has risen is nearer the neutral axis of midspan.
            reached = np.maximum(beam.fpu - (beam.fpu - beam.fps) * (beam.depth - layer.y) / d, 0)
            force = lower * self.area * np.minimum(stresses, reached).sum(0)
            s.T, s.about_top = s.T + force, s.about_top + force * d
            s.bonded, s.bonded_d = s.bonded + lower * area, s.bonded_d + lower * area * d
            count, count_d = count + lower * len(stresses), count_d + lower * len(stresses) * d
        s.dv = np.maximum(np.maximum(count_d / count - beam.a / 2, 0.9 * count_d / count), 0.72 * beam.depth)
        for area, d, diameter in beam.bars:
            length = self._bar_development(diameter)
            developed = area * np.minimum((np.minimum(x, beam.L - x) + beam.offset) / length, 1)
            s.T, s.about_top = s.T + developed * beam.fy, s.about_top + developed * beam.fy * d
            s.As = s.As + developed
        s.Mn = s.about_top - beam.block_moment(s.T)
        return s

    def at_bearing(self, right):
        """Tension that the lower steel can reach at the inside edge of one bearing, with the end details."""
        beam = self.beam
        edge = beam.file["geometry"]["bearing_width"] / 2
        steel, from_end = self.at(np.array([beam.L - edge if right else edge])), beam.offset + edge
        tension = steel.T[0]
        for extended in beam.file["strands"].get("extended", []):
            gaps = min(self.layers, key=lambda layer: layer.y).gaps
            lost = sum(end > beam.L / 2 if right else start < beam.L / 2 for start, end in gaps)
            anchored = min((extended["length"] - 8) / 0.163, beam.fps)
            gain = max(anchored - self._stress(np.array([from_end]), False, steel.fpe)[0], 0)
            tension += max(extended["count"] - lost, 0) * self.area * gain
        for bars in beam.file["rebar"].get("end_bars", []):
            diameter, area = BARS[bars["size"]]
            straight = self._bar_development(diameter)
            hook = max(38 * diameter * beam.fy / (60 * math.sqrt(beam.fc)), 8 * diameter, 6)
            behind = from_end / (hook if bars.get("hooked") else straight)
            ahead = max(12 * bars["length"] - from_end, 0) / straight
            tension += bars["count"] * area * beam.fy * min(1, behind, ahead)
        return tension

    def stirrups(self, x):
        """Area of anchored stirrups in each inch of beam."""
        beam, regions = self.beam, self.beam.file["rebar"]["stirrups"]
        areas = []
        for region in regions:
            diameter, leg = BARS[region["size"]]
            area = region["legs"] * leg
            lap = 2.4 * diameter * beam.fy / math.sqrt(beam.fc)
            parts = (area, min(region.get("required_area", area), area)) if area else ()
            anchored = [part for part in parts if region.get("lap", math.inf) >= 1.3 * max(lap * part / area, 12)]
            areas.append(max(anchored, default=0) / region["spacing"])
        changes, near = [12 * region["until"] for region in regions[:-1]], np.minimum(x, beam.L - x)
        sides = np.array(areas or [0.0])[np.searchsorted(changes, [near - AT, near + AT])]
        lost = np.zeros_like(x)
        # The crack of the critical section starts at the bearing, and crosses every stirrup on its way.
        crack = np.where(near <= beam.critical + AT, np.where(x < beam.L / 2, 0, beam.L), x)
        for start, end, share in self.rusted:
            crossed = (start - AT <= np.maximum(x, crack)) & (np.minimum(x, crack) <= end + AT)
            lost = np.maximum(lost, share * crossed)
        return sides.min(0) * (1 - lost)

    def breaks(self):
        """Places where something jumps or kinks."""
        beam = self.beam
        found = {place for start, end, _ in self.rusted for place in (start, end)}
        for region in beam.file["rebar"]["stirrups"]:
            found |= {12 * region["until"], beam.L - 12 * region["until"]}
        for layer in self.layers:
            if layer.hold_down:
                crossing = np.interp(beam.h / 2, (layer.y, layer.end), (layer.hold_down, 0))
                for place in (layer.hold_down - beam.offset, crossing - beam.offset):
                    found |= {place, beam.L - place}
            for length in (0, self.transfer, self._development(True), self._development(False)):
                for place in {sleeve - beam.offset + length for sleeve in layer.sleeves}:
                    found |= {place, beam.L - place}
                found |= {place for start, end in layer.gaps for place in (start - length, end + length)}
        return found
