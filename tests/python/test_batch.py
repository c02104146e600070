import os
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

from scratch_case import ScratchCase

import quoin


class Batches(ScratchCase):
    def setUp(self):
        super().setUp()
        self.write(
            "packages/local/greet/1.0.0/typst.toml", "[package]\nname='greet'\nversion='1.0.0'\nentrypoint='lib.typ'"
        )
        self.write("packages/local/greet/1.0.0/lib.typ", "#let word = [Dear]")
        self.write("job/letter.typ", '#import "@local/greet:1.0.0": word\n#word #read(sys.inputs.who + ".txt")')
        for name in "abcdefg":
            self.write(f"job/{name}.txt", name.upper() * 2)

    def batch(self, rows, output=None, **options):
        return quoin.batch("job/letter.typ", rows, output, package_path="packages", timestamp=0, **options)

    def test_every_executor_gives_the_same_bytes(self):
        rows = [{"who": name} for name in "abcdefg"]
        alone = self.batch(iter(rows)).documents
        self.assertEqual(self.words(alone[7]), "Dear GG")
        self.assertEqual(
            alone[2], quoin.compile("job/letter.typ", package_path="packages", timestamp=0, sys_inputs=rows[1])
        )
        for kind in (ThreadPoolExecutor, ProcessPoolExecutor):
            with kind(2) as pool:
                self.assertEqual(self.batch(rows, executor=pool, chunk_size=1, most_pending=1).documents, alone)
                self.batch(rows, "out/{who}.pdf", executor=pool, chunk_size=2, shared=True)
                self.assertEqual(Path("out/g.pdf").read_bytes(), alone[7])

    def test_reports_bad_rows_by_number(self):
        self.write("secret.txt", "secret")
        os.symlink("../secret.txt", "job/link.txt")
        rows = [{"who": "a"}, {"who": "nobody"}, {"who": "a"}, {"who": "../b"}, 5, {"who": "link"}, {"who": "c"}]
        seen = []
        result = self.batch(rows, "out/{who}.pdf", progress=lambda state: seen.append(state.written))
        self.assertEqual([failure.number for failure in result.failures], [2, 3, 4, 5, 6])
        self.assertEqual((sorted(os.listdir("out")), seen[-1]), (["a.pdf", "c.pdf"], 2))

    def test_resumes(self):
        self.write("out/1.pdf", "done")
        self.write("out/.quoin-py-left.tmp", "half")
        result = self.batch([{"who": "a"}, {"who": "b"}], "out/{n}.pdf", resume=True)
        self.assertEqual(
            (str(result), sorted(os.listdir("out"))), ("1 written, 1 skipped, 0 failed", ["1.pdf", "2.pdf"])
        )

    def test_the_command(self):
        self.write("rows.csv", "who;x\na;1\nb\n")
        command = [sys.executable, "-m", "quoin", "batch", "job/letter.typ", "--data", "rows.csv", "-o", "{0n}.pdf"]
        ended = subprocess.run([*command, "--package-path", "packages"], capture_output=True, text=True, check=False)
        self.assertEqual((ended.returncode, self.words("1.pdf")), (1, "Dear AA"))
        self.assertIn("row 2: expected 2 fields", ended.stderr)
