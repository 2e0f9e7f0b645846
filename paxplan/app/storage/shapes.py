"""Our stored JSON, read back into its dataclasses."""

from dataclasses import is_dataclass
from functools import cache
from types import UnionType
from typing import Any, TypeVar, cast, get_args, get_origin, get_type_hints

VERSION = 1  # of a history and of a receipt
_Shape = TypeVar("_Shape")
_hints = cache(get_type_hints)


def restored(shape: type[_Shape], value: object) -> _Shape:
    """Raises ValueError unless the value has that shape all the way down."""
    try:
        return cast(_Shape, _fitted(shape, value))
    except (TypeError, KeyError) as error:
        raise ValueError(shape) from error


def _fitted(shape: Any, value: object) -> object:
    container, parts = get_origin(shape), get_args(shape)
    if container is UnionType:  # always `X | None`
        return None if value is None else _fitted(parts[0], value)
    if isinstance(shape, type) and is_dataclass(shape) and isinstance(value, dict):
        return shape(**{key: _fitted(_hints(shape)[key], item) for key, item in value.items()})
    if container is list and isinstance(value, list):
        return [_fitted(parts[0], item) for item in value]
    if container is tuple and isinstance(value, list):
        shapes = parts[:1] * len(value) if parts[-1] is ... else parts
        return tuple(_fitted(own, item) for own, item in zip(shapes, value, strict=True))
    if container is dict and isinstance(value, dict):
        return {key: _fitted(parts[1], item) for key, item in value.items()}
    if shape is Any or type(value) is shape or (shape is float and type(value) is int):
        return value
    raise TypeError(shape)
