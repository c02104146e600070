"""A compiler that stays warm between documents."""

import ctypes
import json
import os
import sys
import threading
import time
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from types import EllipsisType
from typing import Any

from . import _native
from ._cbor import encode_inputs
from ._diagnostics import QuoinError, QuoinWarning, raise_errors
from ._fonts import StrPath
from ._native import NativeCompiler, Result, c_text
from ._output import format_of, named_files, write_files
from ._pages import Pages
from ._settings import FontChoice, Settings, Standards, Timestamp, compiler_settings, export_settings, merged

Input = StrPath | bytes | Mapping[str, bytes | StrPath]
"""The path of a document, its text as bytes, or a project's files by name."""
Inputs = Mapping[str, object] | None
Output = bytes | list[bytes] | dict[str, bytes] | None
"""One file, one for each of several pages, a bundle's by path, or nothing if they were written."""

MOST_WARM_COMPILERS = 4


@dataclass(frozen=True)
class Project:
    root: str
    main: str
    files: dict[str, bytes]
    """Those that are in memory."""

    @staticmethod
    def of(input: Input, root: StrPath | None) -> "Project":
        if isinstance(input, str | os.PathLike):
            path = Path(input).resolve(strict=True)
            folder = path.parent if root is None else Path(root).resolve(strict=True)
            if not path.is_relative_to(folder):
                raise ValueError(f"the input {path} lies outside the root folder {folder}")
            return Project(str(folder), f"/{path.relative_to(folder)}", {})
        given = input if isinstance(input, Mapping) else {"<bytes>": input}
        files = {
            f"/{name.lstrip('/')}": Path(data).read_bytes() if isinstance(data, str | os.PathLike) else bytes(data)
            for name, data in given.items()
        }
        mains = list(files) if len(files) == 1 else [name for name in ("/main.typ", "/main") if name in files]
        if not mains:
            raise ValueError("of several files, the document must be named main.typ")
        return Project(str(Path(root or ".").resolve(strict=True)), mains[0], files)


def _returned(result: Result) -> Output:
    if named := {file.name: file.data for file in result.files if file.name is not None}:
        return named
    return result.files[0].data if len(result.files) == 1 else [file.data for file in result.files]


def _stamps(paths: Iterable[str]) -> list[tuple[int, int, int] | None]:
    states = [os.stat(path) if os.path.exists(path) else None for path in paths]
    return [state and (state.st_ino, state.st_mtime_ns, state.st_size) for state in states]


def _print_flags(format: str | None, pretty: bool) -> int:
    if format not in {None, "json", "yaml"}:
        raise ValueError(f"expected json or yaml as the format, found {format!r}")
    return (_native.YAML if format == "yaml" else 0) | (_native.PRETTY if pretty else 0)


class Compiler:
    """Keeps fonts and earlier results, so that later compilations are quicker.

    Threads may share one, and then take turns. It goes on working in a forked child. `config` takes the
    keys of quoin.yaml, and `sandbox` compiles in a process that the system confines.
    """

    def __init__(
        self,
        input: Input | None = None,
        root: StrPath | None = None,
        font_paths: FontChoice = None,
        ignore_system_fonts: bool = False,
        sys_inputs: Inputs = None,
        package_path: StrPath | None = None,
        package_cache_path: StrPath | None = None,
        *,
        sandbox: bool = False,
        config: Mapping[str, Any] | None = None,
    ) -> None:
        self._root = root and Path(root).resolve()
        self._input: Input | None = Path(input).resolve(strict=True) if isinstance(input, str | os.PathLike) else input
        self._inputs = encode_inputs(sys_inputs or {})
        self._settings = compiler_settings(
            font_paths, ignore_system_fonts, package_path, package_cache_path, sandbox, config
        )
        self._natives: dict[str, NativeCompiler] = {}
        self._turns: dict[int, threading.Lock] = {}

    def compile(
        self,
        input: Input | None = None,
        output: StrPath | None = None,
        format: str | None = None,
        ppi: float | None = None,
        sys_inputs: Inputs | EllipsisType = ...,
        pdf_standards: Standards = None,
        root: StrPath | None = None,
        timestamp: Timestamp = None,
        pretty: bool = False,
        pdf_tags: bool = True,
        *,
        pages: Iterable[int] | None = None,
    ) -> Output:
        """A new `input` or `sys_inputs` also holds for later calls. `pages` count from 1."""
        return self.compile_with_warnings(
            input, output, format, ppi, sys_inputs, pdf_standards, root, timestamp, pretty, pdf_tags, pages=pages
        )[0]

    def compile_with_warnings(
        self,
        input: Input | None = None,
        output: StrPath | None = None,
        format: str | None = None,
        ppi: float | None = None,
        sys_inputs: Inputs | EllipsisType = ...,
        pdf_standards: Standards = None,
        root: StrPath | None = None,
        timestamp: Timestamp = None,
        pretty: bool = False,
        pdf_tags: bool = True,
        *,
        pages: Iterable[int] | None = None,
    ) -> tuple[Output, list[QuoinWarning]]:
        name = None if output is None else os.fspath(output)
        settings = export_settings(ppi, pdf_standards, timestamp, pretty, pdf_tags)
        ranges = [end for page in pages or () for end in (page, page)]
        arguments = (c_text(format_of(name, format)), (ctypes.c_size_t * len(ranges))(*ranges), len(ranges) // 2)
        result = self._call("compile_pages", arguments, settings, root, input, sys_inputs)
        raise_errors(result.diagnostics)
        if name is not None:
            write_files(named_files(result, name))
        return _returned(result) if name is None else None, [QuoinWarning(one) for one in result.diagnostics]

    def pages(self, input: Input | None = None, sys_inputs: Inputs | EllipsisType = ...) -> Pages:
        """The pages, for a notebook to show."""
        result = self._call("compile_pages", (b"svg", None, 0), {}, None, input, sys_inputs)
        raise_errors(result.diagnostics)
        return Pages([file.data for file in result.files])

    def query(
        self,
        selector: str,
        field: str | None = None,
        one: bool = False,
        format: str | None = None,
        root: StrPath | None = None,
    ) -> str:
        """The elements that `selector` picks, as JSON or YAML."""
        flags = _print_flags(format, True) | (_native.ONLY_ONE if one else 0)
        return self._ask("query", (c_text(selector), None if field is None else c_text(field), flags), root)

    def eval(
        self, expression: str, format: str | None = None, pretty: bool = False, root: StrPath | None = None
    ) -> str:
        """The value of code that may query the document, as JSON or YAML."""
        return self._ask("evaluate", (c_text(expression), _print_flags(format, pretty)), root)

    def watch(
        self,
        output: StrPath,
        format: str | None = None,
        ppi: float | None = None,
        pdf_standards: Standards = None,
        timestamp: Timestamp = None,
        pretty: bool = False,
        pdf_tags: bool = True,
    ) -> None:
        """Writes the output now and after each change, and prints errors, until it is interrupted."""
        for error in self._rebuilds(
            os.fspath(output), format, export_settings(ppi, pdf_standards, timestamp, pretty, pdf_tags)
        ):
            if error is not None:
                print(error.diagnostic, file=sys.stderr)

    def _rebuilds(self, name: str, format: str | None, settings: Settings) -> Iterator[QuoinError | None]:
        while True:
            started = time.time_ns()
            result = self._call("compile_pages", (c_text(format_of(name, format)), None, 0), settings)
            stamps = _stamps(result.dependencies)
            try:
                raise_errors(result.diagnostics)
                write_files(named_files(result, name))
                yield None
            except QuoinError as error:
                yield error
            changed_meanwhile = any(stamp and started < stamp[1] <= time.time_ns() for stamp in stamps)
            while not changed_meanwhile and _stamps(result.dependencies) == stamps:
                time.sleep(0.05)

    def cancel(self) -> None:
        """Makes the compilation that another thread is running raise a `QuoinError` soon."""
        for native in list(self._natives.values()):
            if native.is_usable():
                native.cancel()

    def _ask(self, function: str, arguments: tuple[object, ...], root: StrPath | None) -> str:
        result = self._call(function, arguments, {}, root)
        raise_errors(result.diagnostics)
        return result.files[0].data.decode()

    def _call(
        self,
        function: str,
        arguments: tuple[object, ...],
        settings: Settings,
        root: StrPath | None = None,
        input: Input | None = None,
        sys_inputs: Inputs | EllipsisType = ...,
    ) -> Result:
        # A forked child must not wait for a lock that a thread of its parent held.
        with self._turns.setdefault(os.getpid(), threading.Lock()):
            chosen = self._input if input is None else input
            if chosen is None:
                raise ValueError("this compiler has no input yet")
            project = Project.of(chosen, root or self._root)
            self._input = chosen
            if sys_inputs is not ...:
                self._inputs = encode_inputs(sys_inputs or {})
            native = self._native_for(merged({"root": project.root}, self._settings, settings))
            native.set_files(project.files)
            native.set_inputs(self._inputs)
            return native.call(function, c_text(project.main), *arguments)

    def _native_for(self, settings: Settings) -> NativeCompiler:
        """A native compiler has one configuration, so the last few are kept."""
        key = json.dumps(settings, sort_keys=True)
        native = self._natives.pop(key, None)
        self._natives[key] = native if native is not None and native.is_usable() else NativeCompiler(settings)
        if len(self._natives) > MOST_WARM_COMPILERS:
            del self._natives[next(iter(self._natives))]
        return self._natives[key]
