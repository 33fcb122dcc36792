"""Find the tilt and the depth of the neutral axis at which a section carries no moment about its vertical axis.

``z`` is from the left face and ``y`` above the soffit. Arrays have a row for each section that is solved.
"""

import itertools
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats
from adbox_calc.formulas.lrfd.flexure import section_strain
from adbox_calc.formulas.statics.sideways import depth_from_corner

Corner = tuple[float, float]
_STEEPEST = 89.0  # degrees
_BALANCED = 1e-8  # kip, and inch


class Ring(NamedTuple):
    """Concrete, whose ``corners`` run counterclockwise, or a void, whose corners run clockwise."""

    name: str
    corners: Sequence[Corner]

    @classmethod
    def of(cls, name: str, corners: Sequence[Corner], void: bool = False) -> "Ring":
        counterclockwise = cls(name, corners).properties()[0] > 0
        return cls(name, list(corners if counterclockwise != void else reversed(corners)))

    @property
    def sides(self) -> list[tuple[Corner, Corner]]:
        return list(itertools.pairwise([*self.corners, *self.corners[:1]]))

    def properties(self) -> tuple[float, float, float, float]:
        """The integrals over it of 1, z, y and z²; those of a void are negative."""
        A = Q_z = Q_y = I_z = 0.0
        for (z_0, y_0), (z_1, y_1) in self.sides:
            cross = z_0 * y_1 - z_1 * y_0
            A, Q_z, Q_y = A + cross / 2, Q_z + cross * (z_0 + z_1) / 6, Q_y + cross * (y_0 + y_1) / 6
            I_z += cross * (z_0**2 + z_0 * z_1 + z_1**2) / 12
        return A, Q_z, Q_y, I_z

    def within(self, depth: float, top: Corner, theta: float) -> "Ring":
        """The part within that ``depth`` of the corner ``top``, square to an axis that is tilted by ``theta``."""
        corners = []
        for start, end in self.sides:
            above, next_above = (depth - depth_from_corner.raw(*top, *corner, theta) for corner in (start, end))
            if above >= 0:
                corners.append(start)
            if above * next_above < 0:
                share = above / (above - next_above)
                corners.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
        return Ring(self.name, list(dict.fromkeys(corners)))


class StressBlock(NamedTuple):
    """The concrete's ``rings``, with the stress in its block and the ratio of that block's depth to the axis's."""

    rings: Sequence[Ring]
    f_blk: float
    beta_1: float


class Balance(NamedTuple):
    """``d``, ``strain`` and ``tensions`` have a column for each piece of steel."""

    theta: Floats
    c: Floats
    z_top: Floats  # the most compressed corner
    y_top: Floats
    d: Floats
    strain: Floats
    tensions: Floats
    C: Floats
    z_C: Floats
    y_C: Floats

    def center(self, places: Floats) -> Floats:
        """Of the tension, given the ``places`` of its pieces."""
        return np.asarray((self.tensions * places).sum(axis=1) / self.tensions.sum(axis=1))


def _root(excess: Callable[[Floats], Floats], low: Floats, high: Floats) -> Floats:
    """Where a rising function is zero, by false position with the Illinois rule."""
    at_low, at_high, side = excess(low), excess(high), np.zeros_like(low)
    for _ in range(100):
        x = np.clip((low * at_high - high * at_low) / (at_high - at_low), low, high)
        if np.abs(value := excess(x)).max() < _BALANCED:
            break
        under = value < 0
        at_low = np.where(under, value, np.where(side > 0, at_low / 2, at_low))
        at_high = np.where(under, np.where(side < 0, at_high / 2, at_high), value)
        low, high, side = np.where(under, x, low), np.where(under, high, x), np.where(under, -1.0, 1.0)
    return np.asarray(x)


def _block(s: Floats, u: Floats) -> tuple[Floats, Floats, Floats]:
    """The area where ``u`` is positive, and its integrals of ``s`` and ``u``. Both have the two ends of each side.

    By Green's theorem, in forms that vanish along the cut: so each side needs only to be shortened to it.
    """
    crossing = s[0] + (s[1] - s[0]) * u[0] / np.where(u[0] == u[1], 1.0, u[0] - u[1])
    (s_0, s_1), (u_0, u_1) = np.where(u < 0, crossing, s), np.maximum(u, 0)
    run = s_0 - s_1
    of_s, of_u = s_0 * (2 * u_0 + u_1) + s_1 * (u_0 + 2 * u_1), u_0**2 + u_0 * u_1 + u_1**2
    return (run * (u_0 + u_1)).sum(axis=1) / 2, (run * of_s).sum(axis=1) / 6, (run * of_u).sum(axis=1) / 6


def balance(block: StressBlock, z: Floats, y: Floats, tensions: Callable[[Floats], Floats]) -> Balance:
    """For steel at ``z`` and ``y``, which has these ``tensions`` at a strain of the section.

    Where no tilt balances it, the result is the nearest: check ``z_C`` against the center of the tension.
    """
    z_side, y_side = np.array([side for ring in block.rings for side in ring.sides]).T[:, :, None, :]

    def at_tilt(theta: Floats) -> Balance:
        sin, cos = np.sin(np.radians(theta))[:, None], np.cos(np.radians(theta))[:, None]
        s, u = z_side * cos - y_side * sin, z_side * sin + y_side * cos
        corner, top = u[0].argmax(axis=1), u[0].max(axis=1)
        z_top, y_top = z_side[0, 0, corner], y_side[0, 0, corner]
        d = depth_from_corner.raw(z_top[:, None], y_top[:, None], z, y, theta[:, None])

        def at_depth(c: Floats) -> Balance:
            cut, strain = top - block.beta_1 * c, section_strain.raw(d, c[:, None])
            A, Q_s, Q_u = _block(s, u - cut[:, None])
            s_C, u_C = Q_s / A, Q_u / A + cut
            center = s_C * cos[:, 0] + u_C * sin[:, 0], u_C * cos[:, 0] - s_C * sin[:, 0]
            return Balance(theta, c, z_top, y_top, d, strain, tensions(strain), block.f_blk * A, *center)

        def unbalanced(c: Floats) -> Floats:
            trial = at_depth(c)
            return np.asarray(trial.C - trial.tensions.sum(axis=1))

        return at_depth(_root(unbalanced, np.full(len(theta), 1e-6), (top - u[0].min(axis=1)) / block.beta_1))

    def offset(theta: Floats) -> Floats:
        trial = at_tilt(theta)
        return trial.z_C - trial.center(z)

    steepest = np.full(len(y), _STEEPEST)
    return at_tilt(_root(offset, -steepest, steepest))
