"""Python's data as the CBOR that `quoin_set_inputs` takes."""

import dataclasses
import datetime
import decimal
import enum
import numbers
import os
import struct
from collections.abc import Iterable, Mapping

UNSIGNED, NEGATIVE, BYTES, TEXT, ARRAY, MAP, TAG = range(7)
OBJECT_TAG = 27
DEEPEST = 200


def encode_inputs(inputs: Mapping[str, object]) -> bytes:
    """Raises TypeError or ValueError, naming the entry, for what a document cannot hold."""
    output = bytearray()
    _write(output, inputs, ("sys_inputs",))
    return bytes(output)


def _head(major: int, number: int) -> bytes:
    return bytes([major << 5 | number]) if number < 24 else struct.pack(">BQ", major << 5 | 27, number)


def _name(path: tuple[object, ...]) -> str:
    return f"{path[0]}{''.join(f'[{step!r}]' for step in path[1:9])}"


def _constructor(value: object) -> tuple[str, object] | None:
    """The function of the language that makes an equal value, and its arguments."""
    if isinstance(value, decimal.Decimal):
        return "decimal", format(value, "f")
    if isinstance(value, datetime.timedelta):
        return "duration", {"seconds": round(value.total_seconds())}
    if isinstance(value, datetime.date | datetime.time):
        parts = ("year", "month", "day", "hour", "minute", "second")
        return "datetime", {part: getattr(value, part) for part in parts if hasattr(value, part)}
    return None


def _plain(value: object, path: tuple[object, ...]) -> object:
    """For the types that only stand for another."""
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if callable(to_list := getattr(value, "tolist", None)):  # NumPy's arrays and scalars
        return to_list()
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, Iterable) and not isinstance(value, set | frozenset):
        return list(value)
    raise TypeError(f"{_name(path)} is of the type {type(value).__name__}, which a document cannot hold")


def _write(output: bytearray, value: object, path: tuple[object, ...]) -> None:
    if len(path) > DEEPEST:
        raise ValueError(f"{_name(path)} is nested more than {DEEPEST} deep, or holds itself")
    if isinstance(value, str):
        text = value.encode()
        output += _head(TEXT, len(text)) + text
    elif value is None or isinstance(value, bool):
        output.append({False: 0xF4, True: 0xF5, None: 0xF6}[value])
    elif isinstance(value, int):
        if not -(2**63) <= value < 2**63:
            raise ValueError(f"{_name(path)} does not fit into 64 bits")
        output += _head(UNSIGNED, value) if value >= 0 else _head(NEGATIVE, -1 - value)
    elif isinstance(value, float):
        output += struct.pack(">Bd", 0xFB, value)
    elif isinstance(value, list | tuple):
        output += _head(ARRAY, len(value))
        for index, item in enumerate(value):
            _write(output, item, (*path, index))
    elif isinstance(value, Mapping):
        output += _head(MAP, len(value))
        for key, item in value.items():
            if not isinstance(key, str):
                raise TypeError(f"{_name(path)} has the key {key!r}, which is no string")
            _write(output, key, path)
            _write(output, item, (*path, key))
    elif isinstance(value, bytes | bytearray | memoryview):
        data = bytes(value)
        output += _head(BYTES, len(data)) + data
    elif call := _constructor(value):
        output += _head(TAG, OBJECT_TAG)
        _write(output, call, path)
    else:
        _write(output, _plain(value, path), path)
