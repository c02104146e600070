"""The C interface, through ctypes, which releases the GIL for each call."""

import contextlib
import ctypes
import functools
import itertools
import json
import os
import threading
import weakref
from collections.abc import Callable, Iterator, Mapping
from ctypes import POINTER, c_char_p, c_int, c_size_t, c_void_p
from dataclasses import dataclass
from typing import Any, TypeVar

from _quoin_command import installation

from ._diagnostics import Diagnostic, QuoinError

T = TypeVar("T")

YAML, PRETTY, ONLY_ONE = 1, 2, 4


class _Diagnostic(ctypes.Structure):
    _fields_ = (
        ("severity", c_int),
        *((name, c_char_p) for name in ("message", "hints", "file")),
        *((name, c_size_t) for name in ("line", "column", "end_line", "end_column")),
        *((name, c_char_p) for name in ("excerpt", "trace")),
    )


_SIGNATURES: dict[str, tuple[Any, ...]] = {
    "compiler_new": (c_void_p, c_char_p),
    "compiler_free": (None, c_void_p),
    "compiler_error": (c_char_p, c_void_p),
    "set_file": (c_char_p, c_void_p, c_char_p, c_char_p, c_size_t),
    "set_inputs": (c_char_p, c_void_p, c_char_p, c_size_t),
    "compile_pages": (c_void_p, c_void_p, c_char_p, c_char_p, POINTER(c_size_t), c_size_t),
    "query": (c_void_p, c_void_p, c_char_p, c_char_p, c_char_p, c_int),
    "evaluate": (c_void_p, c_void_p, c_char_p, c_char_p, c_int),
    "list_fonts": (c_void_p, c_void_p),
    "cancel": (None, c_void_p),
    "result_page_count": (c_size_t, c_void_p),
    "result_file_count": (c_size_t, c_void_p),
    "result_file": (c_void_p, c_void_p, c_size_t, POINTER(c_size_t)),
    "result_file_name": (c_char_p, c_void_p, c_size_t),
    "result_file_page": (c_size_t, c_void_p, c_size_t),
    "result_dependency": (c_char_p, c_void_p, c_size_t),
    "result_diagnostic_count": (c_size_t, c_void_p),
    "result_diagnostic": (POINTER(_Diagnostic), c_void_p, c_size_t),
    "result_free": (None, c_void_p),
}


@functools.cache
def _library() -> ctypes.CDLL:
    library = ctypes.CDLL(os.path.join(installation(), "lib", "libquoin.so.1"))
    for name, (result, *arguments) in _SIGNATURES.items():
        function = getattr(library, f"quoin_{name}")
        function.restype, function.argtypes = result, arguments
    return library


class _ForkGate:
    """Lets a fork wait for the calls under way, so that the child inherits no library's lock."""

    def __init__(self) -> None:
        self.reset()
        os.register_at_fork(before=self._close, after_in_parent=self._open, after_in_child=self.reset)

    def reset(self) -> None:
        self._changed = threading.Condition()
        self._calls = 0
        self._forks = 0

    @contextlib.contextmanager
    def passage(self) -> Iterator[None]:
        with self._changed:
            self._changed.wait_for(lambda: self._forks == 0)
            self._calls += 1
        try:
            yield
        finally:
            with self._changed:
                self._calls -= 1
                self._changed.notify_all()

    def _close(self) -> None:
        with self._changed:
            self._forks += 1
            self._changed.wait_for(lambda: self._calls == 0)

    def _open(self) -> None:
        with self._changed:
            self._forks -= 1
            self._changed.notify_all()


_gate = _ForkGate()


@dataclass(frozen=True)
class File:
    data: bytes
    name: str | None
    """Its path in a bundle."""
    page: int
    """From 1, or 0 if it holds the whole document."""


@dataclass(frozen=True)
class Result:
    files: list[File]
    page_count: int
    diagnostics: list[Diagnostic]
    dependencies: list[str]


def c_text(text: str) -> bytes:
    if "\0" in text:
        raise ValueError(f"{text!r} holds a null character")
    return text.encode()


def _read_diagnostic(raw: _Diagnostic) -> Diagnostic:
    message, hints, trace, excerpt = (
        text.decode(errors="replace") for text in (raw.message, raw.hints, raw.trace, raw.excerpt)
    )
    parts = (raw.severity == 0, message, tuple(hints.splitlines()), tuple(trace.splitlines()))
    if raw.file is None:
        return Diagnostic(*parts)
    end = raw.end_column if raw.end_line == raw.line else len(excerpt) + 1
    return Diagnostic(
        *parts, os.fsdecode(raw.file), raw.line, raw.column, excerpt, max(min(end - raw.column, len(excerpt)), 1)
    )


def _read_file(result: int, index: int) -> File:
    library, size = _library(), c_size_t()
    address = library.quoin_result_file(result, index, size)
    name = library.quoin_result_file_name(result, index)
    return File(
        ctypes.string_at(address, size.value), name and name.decode(), library.quoin_result_file_page(result, index)
    )


def _take_result(result: int | None) -> Result:
    if result is None:
        raise MemoryError
    library = _library()
    try:
        count = library.quoin_result_diagnostic_count(result)
        paths = (library.quoin_result_dependency(result, index) for index in itertools.count())
        return Result(
            [_read_file(result, index) for index in range(library.quoin_result_file_count(result))],
            library.quoin_result_page_count(result),
            [_read_diagnostic(library.quoin_result_diagnostic(result, index).contents) for index in range(count)],
            [os.fsdecode(path) for path in itertools.takewhile(bool, paths)],
        )
    finally:
        library.quoin_result_free(result)


def _check(message: bytes | None) -> None:
    if message is not None:
        raise QuoinError(Diagnostic(True, message.decode(errors="replace")))


def _free(handle: int, owner: int) -> None:
    # A compiler's thread does not exist in a forked child.
    if os.getpid() == owner:
        _library().quoin_compiler_free(handle)


class NativeCompiler:
    """One `quoin_compiler`. It serves one thread at a time, and only the process that made it."""

    def __init__(self, config: Mapping[str, object]) -> None:
        self._owner = os.getpid()
        self._files: dict[str, bytes] = {}
        self.is_interrupted = False
        with _gate.passage():
            self._handle = _library().quoin_compiler_new(json.dumps(config, ensure_ascii=False).encode())
        if self._handle is None:
            raise MemoryError
        weakref.finalize(self, _free, self._handle, self._owner).atexit = False
        _check(_library().quoin_compiler_error(self._handle))

    def is_usable(self) -> bool:
        return self._owner == os.getpid() and not self.is_interrupted

    def set_files(self, files: Mapping[str, bytes]) -> None:
        """These and no others then stand in for files on disk."""
        for path in self._files.keys() | files.keys():
            if (data := files.get(path)) != self._files.get(path):
                _check(_library().quoin_set_file(self._handle, c_text(path), data, len(data or b"")))
        self._files = dict(files)

    def set_inputs(self, cbor: bytes) -> None:
        _check(_library().quoin_set_inputs(self._handle, cbor, len(cbor)))

    def call(self, name: str, *arguments: object) -> Result:
        """Calls one of the functions that give a result."""

        def work() -> Result:
            with _gate.passage():
                return _take_result(getattr(_library(), f"quoin_{name}")(self._handle, *arguments))

        return self.interruptibly(work)

    def cancel(self) -> None:
        _library().quoin_cancel(self._handle)

    def interruptibly(self, work: Callable[[], T]) -> T:
        """Python runs signal handlers only in the main thread, so that one waits while another works."""
        if threading.current_thread() is not threading.main_thread():
            return work()
        results: list[T] = []
        failures: list[BaseException] = []
        done = threading.Event()

        def serve() -> None:
            try:
                results.append(work())
            except BaseException as failure:
                failures.append(failure)
            done.set()

        try:
            threading.Thread(target=serve, daemon=True).start()
            done.wait()
        except BaseException:
            self.is_interrupted = True
            threading.Thread(target=self._cancel_until, args=(done,), daemon=True).start()
            done.wait(0.1)
            raise
        if failures:
            raise failures[0]
        return results[0]

    def _cancel_until(self, done: threading.Event) -> None:
        """A cancellation that comes before the compilation has begun is lost."""
        while not done.wait(0.005):
            self.cancel()
