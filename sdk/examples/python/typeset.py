#!/usr/bin/env python3
"""Typesets a greeting through Quoin's C interface: typeset.py NAME OUT.pdf [LIBRARY]"""

import ctypes
import sys
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_void_p
from pathlib import Path

TEMPLATE = b"= Hello, #sys.inputs.name!"


class Diagnostic(ctypes.Structure):
    _fields_ = (
        ("severity", c_int),
        ("message", c_char_p),
        ("hints", c_char_p),
        ("file", c_char_p),
        ("line", c_size_t),
        ("column", c_size_t),
    )


def load(library: str) -> ctypes.CDLL:
    quoin = ctypes.CDLL(library)
    signatures: dict[str, tuple[type | None, list[type]]] = {
        "quoin_compiler_new": (c_void_p, [c_char_p]),
        "quoin_compiler_free": (None, [c_void_p]),
        "quoin_set_file": (c_char_p, [c_void_p, c_char_p, c_char_p, c_size_t]),
        "quoin_set_input": (c_char_p, [c_void_p, c_char_p, c_char_p]),
        "quoin_compile": (c_void_p, [c_void_p, c_char_p, c_char_p]),
        "quoin_result_file": (c_void_p, [c_void_p, c_size_t, POINTER(c_size_t)]),
        "quoin_result_diagnostic": (POINTER(Diagnostic), [c_void_p, c_size_t]),
        "quoin_result_diagnostic_count": (c_size_t, [c_void_p]),
        "quoin_result_free": (None, [c_void_p]),
    }
    for name, (result, arguments) in signatures.items():
        getattr(quoin, name).restype = result
        getattr(quoin, name).argtypes = arguments
    return quoin


def greet(quoin: ctypes.CDLL, name: str) -> bytes | None:
    compiler = quoin.quoin_compiler_new(b"limits: {timeout: 10}")
    quoin.quoin_set_file(compiler, b"main.typ", TEMPLATE, len(TEMPLATE))
    quoin.quoin_set_input(compiler, b"name", name.encode())
    result = quoin.quoin_compile(compiler, b"main.typ", b"pdf")
    for index in range(quoin.quoin_result_diagnostic_count(result)):
        diagnostic = quoin.quoin_result_diagnostic(result, index).contents
        print(f"line {diagnostic.line}: {diagnostic.message.decode()}", file=sys.stderr)
    size = c_size_t()
    address = quoin.quoin_result_file(result, 0, byref(size))
    pdf = ctypes.string_at(address, size.value) if address else None
    quoin.quoin_result_free(result)
    quoin.quoin_compiler_free(compiler)
    return pdf


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    pdf = greet(load(sys.argv[3] if len(sys.argv) > 3 else "libquoin.so.1"), sys.argv[1])
    if pdf is None:
        return 1
    Path(sys.argv[2]).write_bytes(pdf)
    return 0


if __name__ == "__main__":
    sys.exit(main())
