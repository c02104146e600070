"""A real scheduler and workers on loopback. scripts/test-python runs this, since it needs Dask."""

import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

from scratch_case import ScratchCase

import quoin

ROWS = 600


class OnDask(ScratchCase):
    def start(self, *arguments, folder="elsewhere"):
        os.makedirs(folder, exist_ok=True)
        process = subprocess.Popen(
            [sys.executable, "-m", *arguments],
            cwd=folder,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "TMPDIR": os.path.abspath("elsewhere")},
        )
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def test_a_killed_worker_loses_no_row(self):
        self.write("job/letter.typ", '#include "part.typ"')
        self.write("job/part.typ", "Row #sys.inputs.number: #lorem(300 + sys.inputs.number)")
        rows = [{"number": number} for number in range(ROWS)]
        self.write("rows.jsonl", "\n".join(map(json.dumps, rows)))
        alone = quoin.batch("job/letter.typ", rows, timestamp=0).documents

        contact = Path("scheduler.json").resolve()
        local = [
            "--host",
            "127.0.0.1",
            "--scheduler-file",
            contact,
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
        ]
        self.start("distributed.cli.dask_scheduler", *local, "--port", "0")
        self.wait_until(lambda: contact.exists() and contact.read_text().endswith("}"))
        workers = [self.start("distributed.cli.dask_worker", *local, "--no-nanny", "--nthreads", "1") for _ in range(2)]
        address = json.loads(contact.read_text())["address"]
        options = ["--scheduler", address, "--shared", "--chunk-size", "10", "--creation-timestamp", "0"]
        client = self.start(
            "quoin", "batch", "job/letter.typ", "--data", "rows.jsonl", "-o", "out/{n}.pdf", *options, folder="."
        )

        self.wait_until(lambda: os.path.isdir("out") and len(os.listdir("out")) > ROWS / 4)
        shutil.rmtree("job")  # The workers have all that they need.
        workers[0].kill()
        self.assertIsNone(client.poll())
        self.assertEqual(client.wait(300), 0)
        self.assertEqual(
            {path.name: path.read_bytes() for path in Path("out").iterdir()},
            {f"{number}.pdf": data for number, data in alone.items()},
        )
