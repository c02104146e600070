"""`python -m quoin batch` runs a batch on processes or on Dask. Any other command is the program's own."""

import argparse
import contextlib
import csv
import itertools
import json
import os
import sys
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from pathlib import Path
from typing import Any

import _quoin_command

from . import QuoinError, batch


def read_rows(path: Path, delimiter: str | None, encoding: str) -> Iterator[Any]:
    """A row that cannot be read is an exception in its place."""
    with path.open(encoding=encoding, newline="") as file:
        if path.suffix.lower() == ".json":
            yield from json.load(file)
        elif path.suffix.lower() in {".jsonl", ".ndjson"}:
            for line in filter(str.strip, file):
                try:
                    yield json.loads(line)
                except ValueError as error:
                    yield error
        else:
            header = file.readline()
            candidates = [delimiter] if delimiter else [mark for mark in ",;\t" if mark in header] or ["\t"]
            if len(candidates) > 1:
                raise ValueError(f"{path} can be split in several ways; choose one with --delimiter")
            names, *_ = csv.reader([header], delimiter=candidates[0])
            for fields in filter(any, csv.reader(file, delimiter=candidates[0], strict=True)):
                fits = len(fields) == len(names)
                yield (
                    dict(zip(map(str.strip, names), fields, strict=True))
                    if fits
                    else ValueError(f"expected {len(names)} fields as in the header, found {len(fields)}")
                )


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="python -m quoin batch", description="Compile a template once for each row of data."
    )
    parser.add_argument("template")
    parser.add_argument("--data", type=Path, required=True, help="the rows, as CSV, JSON or JSON Lines")
    parser.add_argument("-o", "--output", required=True, help="the files' names, with {n}, {0n} or {COLUMN} in them")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="a Dask scheduler, in place of local processes")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count() or 1, help="the number of local processes")
    parser.add_argument("--shared", action="store_true", help="let the workers write the files themselves")
    parser.add_argument("--skip-existing", "--resume", action="store_true", help="pass over the rows whose file exists")
    parser.add_argument("--chunk-size", type=int, default=64, help="the rows that a worker takes at a time")
    parser.add_argument("--delimiter", help="what separates the fields of CSV")
    parser.add_argument("--encoding", default="utf-8-sig")
    parser.add_argument("-f", "--format")
    parser.add_argument("--root")
    parser.add_argument("--font-path", action="append", default=[])
    parser.add_argument("--ignore-system-fonts", action="store_true")
    parser.add_argument("--package-path")
    parser.add_argument("--pdf-standard", action="append", default=[])
    parser.add_argument("--creation-timestamp", type=int)
    parser.add_argument("--sandbox", action="store_true")
    return parser.parse_args(sys.argv[2:])


@contextlib.contextmanager
def workers(options: argparse.Namespace) -> Iterator[tuple[Executor, int]]:
    """With the number of chunks that they can work on at once."""
    if options.scheduler is None:
        with ProcessPoolExecutor(options.jobs) as pool:
            yield pool, options.jobs
        return
    try:
        import distributed
    except ImportError as error:
        raise ValueError("--scheduler needs Dask: pip install 'dask[distributed]'") from error
    with distributed.Client(options.scheduler) as client:
        yield client.get_executor(pure=False), max(sum(client.nthreads().values()), 2)


def run_batch(options: argparse.Namespace) -> int:
    rows = read_rows(options.data, options.delimiter, options.encoding)
    with workers(options) as (executor, width):
        result = batch(
            options.template,
            list(rows) if "{0n}" in options.output else rows,
            options.output,
            executor=executor,
            most_pending=2 * width + 1,
            shared=options.shared,
            resume=options.skip_existing,
            progress=sys.stderr.isatty(),
            chunk_size=options.chunk_size,
            format=options.format,
            root=options.root,
            font_paths=options.font_path,
            ignore_system_fonts=options.ignore_system_fonts,
            package_path=options.package_path,
            pdf_standards=options.pdf_standard,
            timestamp=options.creation_timestamp,
            sandbox=options.sandbox,
        )
    summary = [] if sys.stderr.isatty() else [result]
    for report in itertools.chain((warning.diagnostic for warning in result.warnings), result.failures, summary):
        print(report, file=sys.stderr)
    return 1 if result.failures else 0


def main() -> int:
    if sys.argv[1:2] != ["batch"]:
        _quoin_command.main()
    try:
        return run_batch(parse_arguments())
    except (OSError, ValueError, csv.Error, QuoinError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
