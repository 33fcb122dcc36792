"""The functions that a formula may call. Each takes floats, arrays or quantities; angles are in degrees."""

import math

import numpy as np
from numpy import ndarray

from adbox_calc.notation.quantity import Degrees
from adbox_calc.notation.units import Value

pi = math.pi
_RADIAN = math.pi / 180


def sqrt(x: Value) -> Value:
    if x.__class__ is ndarray:
        return np.sqrt(x)
    return math.sqrt(x) if isinstance(x, int | float) else x**0.5


def min(a: Value, b: Value, *more: Value) -> Value:
    least = np.minimum(a, b) if a.__class__ is ndarray or b.__class__ is ndarray else b if b < a else a
    return min(least, *more) if more else least


def max(a: Value, b: Value, *more: Value) -> Value:
    most = np.maximum(a, b) if a.__class__ is ndarray or b.__class__ is ndarray else b if b > a else a
    return max(most, *more) if more else most


def _radians(degrees: Value) -> Value:
    return (degrees.base if degrees.__class__ is Degrees else degrees) * _RADIAN


def sin(degrees: Value) -> Value:
    return (np if degrees.__class__ is ndarray else math).sin(_radians(degrees))


def cos(degrees: Value) -> Value:
    return (np if degrees.__class__ is ndarray else math).cos(_radians(degrees))


def tan(degrees: Value) -> Value:
    return (np if degrees.__class__ is ndarray else math).tan(_radians(degrees))


def cot(degrees: Value) -> Value:
    return 1 / tan(degrees)


def asin(x: Value) -> Value:
    return np.arcsin(x) / _RADIAN


def atan(x: Value) -> Value:
    return np.arctan(x) / _RADIAN


def log10(x: Value) -> Value:
    return np.log10(x)


def floor(x: Value) -> Value:
    """Round down. A whole number that arithmetic left a hair short stays whole."""
    return np.floor(x + 1e-9)


FUNCTIONS = {f.__name__: f for f in (sqrt, min, max, sin, cos, tan, cot, asin, atan, log10, floor, abs)}


def choose(condition: Value, if_true: Value, if_false: Value) -> Value:
    """An ``if`` for steps that also run on arrays, where it is decided element by element."""
    if condition.__class__ is ndarray:
        return np.where(condition, if_true, if_false)
    return if_true if condition else if_false
