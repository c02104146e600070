"""One document for each row, on any executor.

Rows are taken in chunks, of which only a few are under way at a time. The first row is compiled here, to
learn which files the template reads; those travel to each worker once. A row that asks for another file
fails there, and is sent again with it.
"""

import concurrent.futures
import dataclasses
import errno
import itertools
import os
import sys
import time
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping, Sized
from concurrent.futures import Executor, Future
from dataclasses import dataclass, field
from typing import Any

from ._cbor import encode_inputs
from ._compiler import Input, Project
from ._diagnostics import Diagnostic, QuoinWarning
from ._fonts import StrPath
from ._names import NamePattern
from ._native import NativeCompiler, c_text
from ._output import format_of, sweep, write_files
from ._settings import FontChoice, Settings, Standards, Timestamp, compiler_settings, export_settings, merged
from ._shipment import Warehouse
from ._worker import Chunk, Finished, Task, forget_shipment, run_chunk


@dataclass(frozen=True)
class RowFailure:
    number: int
    """From 1."""
    error: Exception

    def __str__(self) -> str:
        return f"row {self.number}: {getattr(self.error, 'diagnostic', self.error)}"


@dataclass
class BatchResult:
    written: int = 0
    skipped: int = 0
    failures: list[RowFailure] = field(default_factory=list)
    warnings: list[QuoinWarning] = field(default_factory=list)
    """Each once, however many rows gave it."""
    documents: dict[int, bytes | list[bytes]] = field(default_factory=dict, repr=False)
    """By the rows' numbers, if there was no `output`."""

    def __str__(self) -> str:
        return f"{self.written} written, {self.skipped} skipped, {len(self.failures)} failed"


Progress = Callable[[BatchResult], object]


def _show_progress(result: BatchResult) -> None:
    print(f"\r{result}", end="", file=sys.stderr, flush=True)


class _Here(Executor):
    """Runs each call at once."""

    def submit(self, function: Callable[..., Any], /, *arguments: Any, **named: Any) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_result(function(*arguments, **named))
        return future


@dataclass
class _Batch:
    project: Project
    settings: Settings
    format: str
    pattern: NamePattern | None
    executor: Executor
    shared: bool
    resume: bool
    progress: Progress

    def __post_init__(self) -> None:
        self.result = BatchResult()
        self._warehouse = Warehouse(self.project, self.settings)
        self._mark = uuid.uuid4().hex[:8]
        self._folders: set[str] = set()
        self._warnings: set[tuple[object, ...]] = set()
        self._pending: dict[Future[list[Finished] | None], Chunk] = {}

    def run(self, rows: Iterable[Mapping[str, object]], chunk_size: int, most_pending: int) -> None:
        tasks = self._tasks(rows)
        try:
            for index, group in enumerate(iter(lambda: list(itertools.islice(tasks, chunk_size)), [])):
                if index == 0:
                    self._shipment = self._warehouse.shipment(self.format, self._dependencies(group[0]))
                    self._digest = self._shipment.digest()
                shipment = self._shipment if index < most_pending else None
                self._submit(Chunk(self._digest, group, shipment, {}, self._mark if self.shared else None))
                self._collect_until(most_pending - 1)
            self._collect_until(0)
        finally:
            for future in self._pending:
                future.cancel()
        sweep(self._folders, "" if self.resume else self._mark)
        self.result.failures.sort(key=lambda failure: failure.number)

    def _tasks(self, rows: Iterable[Mapping[str, object]]) -> Iterator[Task]:
        for number, row in enumerate(rows, 1):
            try:
                if isinstance(row, Exception):
                    raise row
                if not isinstance(row, Mapping):
                    raise TypeError(f"expected a mapping, found {type(row).__name__}")
                name = "{p}" if self.pattern is None else os.path.abspath(self.pattern.claim(row, number))
                task = Task(number, encode_inputs(row), name)
            except (TypeError, ValueError) as error:
                self.result.failures.append(RowFailure(number, error))
                continue
            if self.pattern is not None:
                self._folders.add(os.path.dirname(name))
            if self.resume and os.path.exists(name):
                self.result.skipped += 1
            else:
                yield task

    def _dependencies(self, task: Task) -> list[str]:
        native = NativeCompiler(merged({"root": self.project.root}, self.settings))
        native.set_files(self.project.files)
        native.set_inputs(task.inputs)
        self._read = native.call("compile_pages", c_text(self.project.main), c_text(self.format), None, 0).dependencies
        return self._read

    def _submit(self, chunk: Chunk) -> None:
        self._pending[self.executor.submit(run_chunk, chunk)] = chunk

    def _collect_until(self, count: int) -> None:
        while len(self._pending) > count:
            for future in concurrent.futures.wait(self._pending, return_when="FIRST_COMPLETED").done:
                self._collect(future, self._pending.pop(future))
            self.progress(self.result)

    def _collect(self, future: Future[list[Finished] | None], chunk: Chunk) -> None:
        if (finished := future.result()) is None:
            self._submit(dataclasses.replace(chunk, shipment=self._shipment))
            return
        again: list[Task] = []
        extra_files = dict(chunk.extra_files)
        for row in finished:
            if found := self._warehouse.fetch(set(row.missing) - chunk.extra_files.keys()):
                extra_files |= found
                again.append(row.task)
            else:
                self._record(row)
        if again:
            self._submit(dataclasses.replace(chunk, tasks=again, extra_files=extra_files))

    def _record(self, row: Finished) -> None:
        error = row.error or self._store(row)
        if isinstance(error, OSError) and error.errno in {errno.ENOSPC, errno.EDQUOT}:
            raise error
        if error is not None:
            self.result.failures.append(RowFailure(row.task.number, error))
            return
        self.result.written += 1
        for warning in row.warnings:
            self._warn_once(warning)

    def _store(self, row: Finished) -> Exception | None:
        if self.pattern is None:
            files = list(row.files.values())
            self.result.documents[row.task.number] = files[0] if len(files) == 1 else files
        elif taken := row.files.keys() & self._read:
            return ValueError(f"its file {taken.pop()} would replace one that the template reads")
        else:
            try:
                write_files(row.files, self._mark)
            except OSError as error:
                return error
        return None

    def _warn_once(self, warning: Diagnostic) -> None:
        if (key := (warning.message, warning.excerpt, warning.line)) not in self._warnings:
            self._warnings.add(key)
            self.result.warnings.append(QuoinWarning(warning))


def batch(
    template: Input,
    rows: Iterable[Mapping[str, object]],
    output: StrPath | None = None,
    *,
    executor: Executor | None = None,
    shared: bool = False,
    resume: bool = False,
    progress: Progress | bool = False,
    chunk_size: int = 64,
    most_pending: int | None = None,
    format: str | None = None,
    root: StrPath | None = None,
    font_paths: FontChoice = None,
    ignore_system_fonts: bool = False,
    package_path: StrPath | None = None,
    package_cache_path: StrPath | None = None,
    ppi: float | None = None,
    pdf_standards: Standards = None,
    pdf_tags: bool = True,
    timestamp: Timestamp = None,
    sandbox: bool = False,
    config: Mapping[str, Any] | None = None,
) -> BatchResult:
    """Compiles `template` with each row as `sys.inputs`. A bad row is listed in the result, and the others go on.

    `output` names the files, with `{n}`, `{0n}` or `{COLUMN}` in it; without it, the result holds their bytes.
    They come back to this process, unless `shared` says that the workers can write there themselves. `resume`
    passes over the rows whose file exists. `most_pending` chunks are under way at a time: on a cluster, make
    that twice the number of its threads. All documents have the same time.
    """
    if chunk_size < 1 or (most_pending is not None and most_pending < 1):
        raise ValueError("`chunk_size` and `most_pending` must be at least 1")
    if output is None and (shared or resume):
        raise ValueError("`shared` and `resume` need an `output`")
    name = None if output is None else os.fspath(output)
    settings = merged(
        {"creation-timestamp": int(time.time())},
        compiler_settings(font_paths, ignore_system_fonts, package_path, package_cache_path, sandbox, config),
        export_settings(ppi, pdf_standards, timestamp, False, pdf_tags),
    )
    pattern = None if name is None else NamePattern(name, len(rows) if isinstance(rows, Sized) else None)
    report = progress if callable(progress) else _show_progress if progress else lambda _: None
    work = _Batch(
        Project.of(template, root),
        settings,
        format_of(name, format),
        pattern,
        executor or _Here(),
        shared,
        resume,
        report,
    )
    try:
        work.run(rows, chunk_size, most_pending or (1 if executor is None else 4 * (os.cpu_count() or 1)))
    finally:
        forget_shipment()
    if progress is True:
        print(f"\r{work.result}", file=sys.stderr)
    return work.result
