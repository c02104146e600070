import os
import subprocess
import tempfile
import unittest
from pathlib import Path


class ScratchCase(unittest.TestCase):
    """Runs in a folder of its own."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(scratch.name)

    def write(self, name, text):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)

    def words(self, pdf):
        data = pdf if isinstance(pdf, bytes) else Path(pdf).read_bytes()
        return " ".join(
            subprocess.run(["pdftotext", "-", "-"], input=data, capture_output=True, check=True).stdout.decode().split()
        )
