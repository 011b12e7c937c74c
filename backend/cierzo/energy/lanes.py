"""Eight floats that kernels treat as one number, so that a loop over wind speeds is SIMD by construction.

LLVM's own vectoriser spends more on set-up than a loop of 24 speeds saves, and does not vectorise `exp` at all. The
type maps to LLVM's `<8 x double>`, which becomes one AVX-512 register, two of AVX2 or four of NEON.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils

from cierzo.numeric import lean_kernel

WIDTH = 8
Lanes = Any
_FLOATS, _INTEGERS = ir.VectorType(ir.DoubleType(), WIDTH), ir.VectorType(ir.IntType(64), WIDTH)
_FAST = ("contract", "nsz", "arcp")
_MANTISSA_BITS, _EXPONENT_BIAS = 52, 1023


class _LanesType(types.Type):
    pass


_LANES = _LanesType("Lanes")
extending.register_model(_LanesType)(lambda manager, kind: extending.models.PrimitiveModel(manager, kind, _FLOATS))


def _spread(context: Any, builder: Any, signature: Any, values: Any) -> list[Any]:
    """The arguments as vectors, a plain number being repeated in every lane."""
    vectors = []
    for kind, value in zip(signature.args, values, strict=True):
        if kind != _LANES:
            number = context.cast(builder, value, kind, types.float64)
            first = builder.insert_element(_FLOATS(None), number, ir.IntType(32)(0))
            value = builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), WIDTH)(None))
        vectors.append(value)
    return vectors


def _define_operator(operation: Callable[..., Any], instruction: str) -> None:
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return getattr(builder, instruction)(*_spread(context, builder, signature, values), flags=_FAST)

    extending.type_callable(operation)(lambda context: lambda a, b: _LANES if _LANES in (a, b) else None)
    for pair in ((_LanesType, _LanesType), (_LanesType, types.Number), (types.Number, _LanesType)):
        extending.lower_builtin(operation, *pair)(lower)


for _name, _instruction in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
    _define_operator(getattr(operator, _name), _instruction)
    _define_operator(getattr(operator, f"i{_name}"), _instruction)


def _lane_function(name: str, count: int, emit: Callable[..., Any]) -> Any:
    """A function of one, two or four arguments, each lanes or a number, from the instructions that `emit` builds."""

    def typed(*kinds: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            return emit(builder, *_spread(context, builder, signature, values))

        return _LANES(*kinds), lower

    typer = {
        1: lambda context, a: typed(a),
        2: lambda context, a, b: typed(a, b),
        4: lambda context, a, b, c, d: typed(a, b, c, d),
    }[count]
    typer.__name__ = name
    return extending.intrinsic(typer)


def _call(builder: Any, intrinsic: str, x: Any) -> Any:
    kind = ir.FunctionType(_FLOATS, [_FLOATS])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.{intrinsic}.v{WIDTH}f64"), [x])


def _select(builder: Any, a: Any, b: Any, then: Any, otherwise: Any) -> Any:
    return builder.select(builder.fcmp_ordered(">", a, b), then, otherwise)


def _two_to_the(builder: Any, whole: Any) -> Any:
    biased = builder.add(builder.fptosi(whole, _INTEGERS), _INTEGERS([_EXPONENT_BIAS] * WIDTH))
    return builder.bitcast(builder.shl(biased, _INTEGERS([_MANTISSA_BITS] * WIDTH)), _FLOATS)


def _exponent_of(builder: Any, x: Any) -> Any:
    biased = builder.lshr(builder.bitcast(x, _INTEGERS), _INTEGERS([_MANTISSA_BITS] * WIDTH))
    return builder.sitofp(builder.sub(biased, _INTEGERS([_EXPONENT_BIAS] * WIDTH)), _FLOATS)


repeat = _lane_function("repeat", 1, lambda builder, x: x)
sqrt = _lane_function("sqrt", 1, lambda builder, x: _call(builder, "sqrt", x))
maximum = _lane_function("maximum", 2, lambda builder, a, b: _select(builder, a, b, a, b))
minimum = _lane_function("minimum", 2, lambda builder, a, b: _select(builder, a, b, b, a))
if_above = _lane_function("if_above", 4, _select)  # (a, b, then, otherwise)
_nearest_whole = _lane_function("nearest_whole", 1, lambda builder, x: _call(builder, "rint", x))
_power_of_two = _lane_function("power_of_two", 1, _two_to_the)
_binary_exponent = _lane_function("binary_exponent", 1, _exponent_of)


def _below(typing: Any, a: Any, b: Any) -> Any:
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        flags = builder.fcmp_ordered("<", *_spread(context, builder, signature, values))
        return builder.zext(builder.bitcast(flags, ir.IntType(WIDTH)), ir.IntType(64))

    return types.int64(a, b), lower


# bits_below(a, b): an integer with bit n set where lane n of a is below that of b.
bits_below: Any = extending.intrinsic(_below)


def _lowest_bit(typing: Any, bits: Any) -> Any:
    return types.int64(types.int64), lambda context, builder, _, values: builder.cttz(values[0], cgutils.true_bit)


# lowest_bit(bits): the place of the lowest bit that is set.
lowest_bit: Any = extending.intrinsic(_lowest_bit)


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, values[0]).data
    return builder.bitcast(builder.gep(data, [values[1]]), _FLOATS.as_pointer())


def _is_row(array: Any) -> bool:
    return isinstance(array, types.Array) and (array.ndim, array.layout, array.dtype) == (1, "C", types.float64)


def _load(typing: Any, array: Any, start: Any) -> Any:
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature, values), align=8)

    return (_LANES(array, types.intp), lower) if _is_row(array) else None


def _store(typing: Any, array: Any, start: Any, lanes: Any) -> Any:
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> None:
        builder.store(values[2], _address(context, builder, signature, values), align=8)

    return (types.void(array, types.intp, _LANES), lower) if _is_row(array) else None


# load(row, start) and store(row, start, lanes). Nothing checks bounds: a row's length is a multiple of WIDTH.
load: Any = extending.intrinsic(_load)
store: Any = extending.intrinsic(_store)

_LN2 = math.log(2)
_EXP_SERIES = tuple(1 / math.factorial(power) for power in range(8, -1, -1))
_LOG_SERIES = tuple(2 / power for power in range(17, 0, -2))


@lean_kernel
def exp(x: Lanes) -> Lanes:
    """Good to 3e-10, as 2^n times a series in the remainder."""
    x = maximum(x, -300.0)
    whole = _nearest_whole(x * (1 / _LN2))
    rest, series = x - whole * _LN2, repeat(0.0)
    for coefficient in _EXP_SERIES:
        series = series * rest + coefficient
    return series * _power_of_two(whole)


@lean_kernel
def log(x: Lanes) -> Lanes:
    """Of positive numbers: the exponent, and the series of 2·artanh for the mantissa."""
    whole = _binary_exponent(x * math.sqrt(2))
    mantissa = x * _power_of_two(0.0 - whole)
    ratio, series = (mantissa - 1.0) / (mantissa + 1.0), repeat(0.0)
    for coefficient in _LOG_SERIES:
        series = series * (ratio * ratio) + coefficient
    return series * ratio + whole * _LN2
