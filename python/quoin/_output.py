"""Writes results so that a file is there whole or not at all."""

import contextlib
import os
from collections.abc import Iterable
from pathlib import Path

from ._diagnostics import Diagnostic, QuoinError
from ._native import File, Result

SCRATCH_PREFIX = ".quoin-py-"


def format_of(output: str | None, format: str | None) -> str:
    if format is not None or output is None:
        return format or "pdf"
    if not (extension := Path(output).suffix):
        raise ValueError(f"the name {output} does not tell the format, so `format` must")
    return extension[1:].lower()


def _name_of(file: File, output: str, page_count: int) -> str:
    if file.name is not None:
        return os.path.join(output, file.name)
    if file.page == 0:
        return output
    padded = str(file.page).zfill(len(str(page_count)))
    for mark, text in {"{p}": file.page, "{0p}": padded, "{n}": padded, "{t}": page_count}.items():
        output = output.replace(mark, str(text))
    return output


def named_files(result: Result, output: str) -> dict[str, bytes]:
    """Raises if pages would share a name, or a file would replace one that the document read."""
    files = {_name_of(file, output, result.page_count): file.data for file in result.files}
    if len(files) < len(result.files):
        raise QuoinError(
            Diagnostic(
                True,
                f"this format has a file for each page, and {output} can only take one",
                ("put {p} into its name",),
            )
        )
    for name in filter(os.path.exists, files):
        if any(os.path.exists(source) and os.path.samefile(source, name) for source in result.dependencies):
            raise QuoinError(Diagnostic(True, f"the output {name} would replace a file that the document read"))
    return files


def write_files(files: dict[str, bytes], owner: str = "") -> None:
    """`owner` goes into the names of the unfinished files, for `sweep`."""
    for name, data in files.items():
        target = os.path.realpath(name) if os.path.islink(name) else name
        if os.path.exists(target) and not os.path.isfile(target):
            Path(target).write_bytes(data)
            continue
        folder = os.path.dirname(target) or "."
        if not os.path.isdir(folder):
            os.makedirs(folder, exist_ok=True)
        scratch = f"{folder}/{SCRATCH_PREFIX}{owner}{os.urandom(8).hex()}.tmp"
        try:
            with open(scratch, "xb") as file:
                file.write(data)
            os.replace(scratch, target)
        except BaseException:
            Path(scratch).unlink(missing_ok=True)
            raise


def sweep(folders: Iterable[str], owner: str = "") -> None:
    """Removes the unfinished files that killed processes have left."""
    for folder in folders:
        for scratch in Path(folder).glob(f"{SCRATCH_PREFIX}{owner}*.tmp"):
            with contextlib.suppress(OSError):
                scratch.unlink()
