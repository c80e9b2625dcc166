"""What a formula's operators and functions work out, and what each costs.

A number is a scalar, or an array of rows and columns in which either may be 1. A
colour has an axis of R, G and B before those. Time arrives as float64 and NumPy keeps
it so, until a periodic function has dropped the whole turns and returns float32.

NaN stands for "unknown". Every operation hands it on, so that a sensor without a value
never passes for 0.
"""

import ast
from collections.abc import Callable, Mapping
import math
from typing import Any, Final, NamedTuple

import numpy as np

from ..effects import shapes
from ..effects.noise import chance
from ..effects.palettes import Palette
from ..effects.shapes import ROW_STRIDE, ease, fraction, groups

type Value = Any

_UNKNOWN: Final = np.float32(np.nan)
_HUES: Final = np.array([3, 2, 4], np.float32).reshape(3, 1, 1)
_SLOPES: Final = np.array([-1, 1, 1], np.float32).reshape(3, 1, 1)
_HEIGHTS: Final = np.array([2, -1, -1], np.float32).reshape(3, 1, 1)

_CELLS: Final = 32768
_STRIDES: Final = (1, ROW_STRIDE, 12517)
# Twice over, so that a cell's neighbours need no wrapping.
_LATTICE: Final = chance(groups(2 * _CELLS), seed=0)
_ODD_FACTORS: Final = np.array([0x9E3779B97F4A7C15, 0xD6E8FEB86659FD93], np.uint64)


class Operation(NamedTuple):
    """An operator, or a function with a certain number of arguments."""

    run: Callable[..., Value]
    # In additions of two numbers for every pixel.
    cost: int
    # Whether arguments may be colours, which makes the result one.
    takes_colors: bool = False
    makes_color: bool = False
    # Whether the least change of an argument can make the result jump.
    jumps: bool = False


def _unless_unknown(result: Value, witness: Value) -> Value:
    unknown = np.isnan(witness)
    return np.where(unknown, _UNKNOWN, result) if unknown.any() else result


def _comparison(compare: np.ufunc) -> Operation:
    def run(left: Value, right: Value) -> Value:
        result = compare(left, right).astype(np.float32)
        return _unless_unknown(result, np.minimum(left, right))

    return Operation(run, 4, jumps=True)


def _choose(condition: Value, yes: Value, no: Value) -> Value:
    return _unless_unknown(np.where(condition, yes, no), condition)


def _and(left: Value, right: Value) -> Value:
    return np.where(np.equal(right, 0), 0, _choose(left, right, 0))


def _or(left: Value, right: Value) -> Value:
    return np.where((np.abs(left) > 0) | np.equal(right, 0), left, right)


def _fall_back(left: Value, right: Value) -> Value:
    return np.where(np.abs(left) > 0, left, right)


def _not(value: Value) -> Value:
    return 1 - np.abs(np.sign(value))


def _floor_divide(left: Value, right: Value) -> Value:
    return np.floor(np.divide(left, right))


def _modulo(left: Value, right: Value) -> Value:
    # `np.mod` takes longer the larger the quotient, as after weeks of `t`.
    return left - right * _floor_divide(left, right)


def _power(base: Value, exponent: Value) -> Value:
    return _unless_unknown(np.power(base, exponent), np.minimum(base, exponent))


def _radians(angle: Value) -> Value:
    return fraction(np.divide(angle, math.tau, dtype=np.float64)) * math.tau


def _sin(angle: Value) -> Value:
    return np.sin(_radians(angle))


def _cos(angle: Value) -> Value:
    return np.cos(_radians(angle))


def _fract(value: Value) -> Value:
    # Not `fraction`, whose rounding to float32 can give 1.
    return value - np.floor(value)


def _triangle(turns: Value) -> Value:
    return 1 - np.abs(2 * fraction(turns) - 1)


def _clamp(value: Value, low: Value = 0.0, high: Value = 1.0) -> Value:
    return np.minimum(np.maximum(value, low), high)


def _smooth_between(start: Value, end: Value, value: Value) -> Value:
    return ease(np.divide(value - start, end - start))


def _noise(*places: Value) -> Value:
    """Blend the chances at the corners of the lattice's cell."""
    cell: Value = 0
    shares = []
    for place, stride in zip(places, _STRIDES, strict=False):
        whole = np.floor(place)
        cell = cell + whole.astype(np.int64) * stride
        part = (place - whole).astype(np.float32)
        shares.append(part * part * (3 - 2 * part))
    return _blend_corners(cell & (_CELLS - 1), shares, 0)


def _blend_corners(cell: Value, shares: list[Value], offset: int) -> Value:
    if not shares:
        return _LATTICE[offset:].take(cell)
    *inner, share = shares
    near = _blend_corners(cell, inner, offset)
    far = _blend_corners(cell, inner, offset + _STRIDES[len(inner)])
    return shapes.mix(near, far, share)


def _random(*keys: Value) -> Value:
    """Hash the numbers' bits, so that fractions count too."""
    bits: Value = _ODD_FACTORS[0]
    witness: Value = 0.0
    for key in keys:
        # Adding 0 turns -0 into 0.
        bits = bits + np.add(key, 0.0, dtype=np.float64).view(np.uint64)
        for factor in _ODD_FACTORS:
            bits = (bits ^ bits >> 32) * factor
        witness = np.minimum(witness, key)
    return _unless_unknown((bits >> 40).astype(np.float32) / 2**24, witness)


def _rgb(*channels: Value) -> Value:
    color = np.empty((3, *(np.broadcast(*channels).shape or (1, 1))), np.float32)
    color[0], color[1], color[2] = channels
    return color


def _hsv(hue: Value, saturation: Value, value: Value) -> Value:
    # How much each channel lacks: red most at cyan, green and blue least at their own.
    lack = shapes.clamp(np.abs(fraction(hue) * 6 - _HUES) * _SLOPES + _HEIGHTS)
    return (1 - lack * shapes.clamp(saturation)) * shapes.clamp(value)


def _palette(palette: Palette, place: Value) -> Value:
    share = np.atleast_2d(_triangle(np.divide(place, 2)))
    return _unless_unknown(palette.ramp(share), share)


CHOOSE: Final = Operation(_choose, 8, takes_colors=True, jumps=True)
# `or` before a written number. Even a 0 then replaces an unknown.
FALL_BACK: Final = Operation(_fall_back, 10, jumps=True)

OPERATORS: Final[Mapping[type[ast.AST], Operation]] = {
    ast.Add: Operation(np.add, 1, takes_colors=True),
    ast.Sub: Operation(np.subtract, 1, takes_colors=True),
    ast.Mult: Operation(np.multiply, 1, takes_colors=True),
    ast.Div: Operation(np.divide, 2, takes_colors=True),
    ast.FloorDiv: Operation(_floor_divide, 3, jumps=True),
    ast.Mod: Operation(_modulo, 4, jumps=True),
    ast.Pow: Operation(_power, 20, takes_colors=True),
    ast.UAdd: Operation(np.positive, 1, takes_colors=True),
    ast.USub: Operation(np.negative, 1, takes_colors=True),
    ast.Not: Operation(_not, 4, jumps=True),
    ast.And: Operation(_and, 14, jumps=True),
    ast.Or: Operation(_or, 10, jumps=True),
    ast.Lt: _comparison(np.less),
    ast.LtE: _comparison(np.less_equal),
    ast.Gt: _comparison(np.greater),
    ast.GtE: _comparison(np.greater_equal),
    ast.Eq: _comparison(np.equal),
    ast.NotEq: _comparison(np.not_equal),
}

# Each function's forms, by their parameters.
FUNCTIONS: Final[Mapping[str, Mapping[str, Operation]]] = {
    "rgb": {"r, g, b": Operation(_rgb, 4, makes_color=True)},
    "hsv": {"h, s, v": Operation(_hsv, 20, makes_color=True)},
    "palette": {"p": Operation(_palette, 20, makes_color=True)},
    "sin": {"a": Operation(_sin, 7)},
    "cos": {"a": Operation(_cos, 7)},
    "abs": {"a": Operation(np.abs, 1, takes_colors=True)},
    "sqrt": {"a": Operation(np.sqrt, 3, takes_colors=True)},
    "floor": {"a": Operation(np.floor, 1, jumps=True)},
    "fract": {"a": Operation(_fract, 2, jumps=True)},
    "min": {"a, b": Operation(np.minimum, 2, takes_colors=True)},
    "max": {"a, b": Operation(np.maximum, 2, takes_colors=True)},
    "clamp": dict.fromkeys(
        ("a", "a, low, high"), Operation(_clamp, 4, takes_colors=True)
    ),
    "mix": {"a, b, share": Operation(shapes.mix, 3, takes_colors=True)},
    "smooth": {"a": Operation(ease, 4), "low, high, a": Operation(_smooth_between, 8)},
    "wave": {"a": Operation(shapes.wave, 7)},
    "triangle": {"a": Operation(_triangle, 5)},
    "noise": {
        "a": Operation(_noise, 16),
        "a, b": Operation(_noise, 32),
        "a, b, c": Operation(_noise, 55),
    },
    "random": {
        "a": Operation(_random, 14, jumps=True),
        "a, b": Operation(_random, 24, jumps=True),
        "a, b, c": Operation(_random, 34, jumps=True),
    },
}
