"""Rows a second in a pool of processes, beside PyPI's `typst` in the same pool. It needs both packages."""

import functools
import json
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import typst

import quoin

EXAMPLES = Path(__file__).parents[2] / "examples"
SAMPLES = [json.loads(line) for line in (EXAMPLES / "invoices.jsonl").read_text().splitlines()]
# Both read the row as JSON text, since `typst` takes only strings.
TEMPLATE = b"""#let row = json(bytes(sys.inputs.row))
#set page(paper: "a4", footer: [Invoice #row.number])
= Invoice #row.number
#lorem(40)
#table(columns: 3, ..row.items.map(item => item.values().slice(0, 3).map(str)).flatten())"""


def rows(count):
    return [{"row": json.dumps({**SAMPLES[n % len(SAMPLES)], "number": n})} for n in range(count)]


@functools.cache
def warm_typst(folder):
    return typst.Compiler(f"{folder}/invoice.typ", ignore_system_fonts=True)


def with_typst(folder, numbered):
    warm_typst(folder).compile(output=f"{folder}/{numbered[0]}.pdf", sys_inputs=numbered[1])


def rate(count, work):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "invoice.typ").write_bytes(TEMPLATE)
        start = time.perf_counter()
        work(rows(count), folder)
        seconds = time.perf_counter() - start
        assert len(list(Path(folder).glob("*.pdf"))) == count
        return count / seconds


def compare(pool):
    theirs = rate(
        2000, lambda data, folder: list(pool.map(functools.partial(with_typst, folder), enumerate(data), chunksize=64))
    )
    ours = rate(
        6000,
        lambda data, folder: quoin.batch(
            f"{folder}/invoice.typ", data, f"{folder}/{{n}}.pdf", executor=pool, shared=True, ignore_system_fonts=True
        ),
    )
    return f"typst {theirs:.0f}, quoin {ours:.0f} rows a second: {ours / theirs:.1f} times"


if __name__ == "__main__":
    for workers in (1, 2):
        with ProcessPoolExecutor(workers) as executor:
            print(f"{workers} workers: {compare(executor)}")
