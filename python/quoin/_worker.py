"""A batch's work on one chunk of rows. It may run in any thread or process, on any machine."""

import multiprocessing.util
import shutil
import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path

from ._diagnostics import Diagnostic, QuoinError, raise_errors
from ._native import NativeCompiler, c_text
from ._output import named_files, write_files
from ._settings import merged
from ._shipment import Shipment


@dataclass(frozen=True)
class Task:
    number: int
    inputs: bytes
    name: str


@dataclass(frozen=True)
class Chunk:
    digest: str
    tasks: list[Task]
    shipment: Shipment | None = None
    """Left out once most workers have it."""
    extra_files: dict[str, bytes] = field(default_factory=dict)
    """Those that only some rows read."""
    writes_as: str | None = None
    """The batch's own mark, if the worker writes the files itself."""


@dataclass(frozen=True)
class Finished:
    task: Task
    files: dict[str, bytes] = field(default_factory=dict)
    warnings: list[Diagnostic] = field(default_factory=list)
    error: Exception | None = None
    missing: list[str] = field(default_factory=list)
    """What the document looked for in vain, as paths in a shipment."""


class _Workplace:
    """A shipment, unpacked, with a compiler that stays warm."""

    def __init__(self, digest: str, shipment: Shipment) -> None:
        self.digest = digest
        self._shipment = shipment
        self._folder = Path(tempfile.mkdtemp(prefix="quoin-batch-")).resolve()
        # Unlike weakref.finalize, this also runs when a pool's process ends.
        multiprocessing.util.Finalize(self, shutil.rmtree, (self._folder, True), exitpriority=0)
        for part in ("root", "packages", "fonts"):
            (self._folder / part).mkdir()
        self.unpack(shipment.files)
        own = {
            "root": self._folder / "root",
            "jobs": 1,
            "packages": {"path": self._folder / "packages"},
            "fonts": {"folders": [str(self._folder / "fonts")]},
        }
        self.native = NativeCompiler(merged(shipment.settings, own))

    def unpack(self, files: dict[str, bytes]) -> None:
        for path, data in files.items():
            (self._folder / path).parent.mkdir(parents=True, exist_ok=True)
            (self._folder / path).write_bytes(data)

    def finish(self, task: Task, writes_as: str | None) -> Finished:
        self.native.set_inputs(task.inputs)
        result = self.native.call("compile_pages", c_text(self._shipment.main), c_text(self._shipment.format), None, 0)
        try:
            raise_errors(result.diagnostics)
            files = named_files(result, task.name)
            if writes_as is not None:
                write_files(files, writes_as)
            return Finished(task, files if writes_as is None else {}, result.diagnostics)
        except (QuoinError, OSError) as error:
            absent = [
                path
                for path in map(Path, result.dependencies)
                if path.is_relative_to(self._folder) and not path.exists()
            ]
            return Finished(task, error=error, missing=[str(path.relative_to(self._folder)) for path in absent])


_local = threading.local()


def run_chunk(chunk: Chunk) -> list[Finished] | None:
    """Gives None if this worker lacks the shipment."""
    place: _Workplace | None = getattr(_local, "place", None)
    if place is None or place.digest != chunk.digest or not place.native.is_usable():
        if chunk.shipment is None:
            return None
        place = _local.place = _Workplace(chunk.digest, chunk.shipment)
    place.unpack(chunk.extra_files)
    native, finish = place.native, place.finish
    return native.interruptibly(
        lambda: [finish(task, chunk.writes_as) for task in chunk.tasks if not native.is_interrupted]
    )


def forget_shipment() -> None:
    _local.place = None
