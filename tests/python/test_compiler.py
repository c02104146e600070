import datetime
import decimal
import json
import os
import pickle
import signal
import threading
import time
from pathlib import Path

from scratch_case import ScratchCase

import quoin

ENDLESS = b"#for a in range(100000) { for b in range(100000) {} }"


class Compiling(ScratchCase):
    def test_takes_paths_bytes_and_projects(self):
        self.write("a.typ", '#include "b.typ"')
        self.write("b.typ", "On disk")
        self.assertEqual(self.words(quoin.compile("a.typ")), "On disk")
        self.assertEqual(self.words(quoin.compile({"main.typ": Path("a.typ"), "b.typ": b"In memory"})), "In memory")
        self.assertIsNone(quoin.compile(b"Written", "out/a.pdf"))
        self.assertEqual(self.words("out/a.pdf"), "Written")
        self.assertRaises(FileNotFoundError, quoin.compile, "nothing.typ")
        self.assertRaisesRegex(quoin.QuoinError, "would replace", quoin.compile, "a.typ", "b.typ", format="txt")

    def test_gives_a_file_for_each_page(self):
        text = b"One #pagebreak() Two"
        self.assertEqual([page[:4] for page in quoin.compile(text, format="png", ppi=10)], [b"\x89PNG"] * 2)
        self.assertEqual(self.words(quoin.compile(text, pages=[2])), "Two")
        quoin.compile(text, "{p}.svg")
        self.assertEqual(sorted(os.listdir()), ["1.svg", "2.svg"])
        self.assertEqual(quoin.pages(text)._repr_html_().count("<img"), 2)

    def test_inputs_keep_their_types(self):
        inputs = {
            "a": [1, -2.5, None, True, b"x", '#"'],
            "day": datetime.date(2024, 5, 31),
            "sum": decimal.Decimal("1.50"),
        }
        code = "(sys.inputs.a.map(repr), sys.inputs.day.weekday(), str(sys.inputs.sum * 2))"
        self.assertEqual(
            json.loads(quoin.eval(b"", code, sys_inputs=inputs)),
            [["1", "-2.5", "none", "true", "bytes(1)", '"#\\""'], 5, "3.00"],
        )
        self.assertRaisesRegex(TypeError, r"\['a'\]\[0\]", quoin.compile, b"", sys_inputs={"a": [object()]})

    def test_a_compiler_follows_files_and_inputs(self):
        self.write("a.typ", "Hello #sys.inputs.who #metadata(7) <fact>")
        compiler = quoin.Compiler("a.typ", sys_inputs={"who": "Ada"})
        self.assertEqual(compiler.query("<fact>", field="value", one=True), "7")
        self.write("a.typ", "Bye #sys.inputs.who")
        self.assertEqual(self.words(compiler.compile(sys_inputs={"who": "Bo"})), "Bye Bo")

    def test_errors_and_warnings_have_places(self):
        with self.assertRaises(quoin.TypstError) as raised:
            quoin.compile({"main.typ": b"#let f(size) = sise\n#f(1)"})
        error = pickle.loads(pickle.dumps(raised.exception))
        self.assertEqual((os.path.basename(error.file), error.line, error.column), ("main.typ", 1, 16))
        self.assertEqual((error.hints, len(error.trace)), (["did you mean `size`?"], 1))
        self.assertIn("no text", quoin.compile_with_warnings(b"**")[1][0].message)
        self.assertRaisesRegex(quoin.QuoinError, "unknown key", quoin.compile, b"", config={"job": 1})

    def test_lists_fonts(self):
        fonts = quoin.Fonts(False, False, ["/usr/share/fonts/truetype/dejavu"])
        self.assertIn("DejaVu Sans", fonts.families())
        self.assertIn(b"DejaVu", quoin.compile(b"A", font_paths=fonts))

    def test_other_threads_run_and_can_cancel(self):
        compiler = quoin.Compiler(ENDLESS)
        done = threading.Event()
        self.addCleanup(done.set)

        def keep_cancelling():
            while not done.wait(0.05):
                compiler.cancel()

        threading.Thread(target=keep_cancelling).start()
        self.assertRaisesRegex(quoin.QuoinError, "cancelled", compiler.compile)

    def test_honours_ctrl_c(self):
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        compiler = quoin.Compiler(ENDLESS)
        with self.assertRaises(KeyboardInterrupt):
            threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
            compiler.compile()
        self.assertEqual(self.words(compiler.compile(b"Again")), "Again")

    def test_works_after_a_fork(self):
        module = (Path(__file__).parents[1] / "plugins/library/wasm/sample.wasm").read_bytes()
        compiler = quoin.Compiler({"main.typ": b'#type(plugin("a.wasm"))', "a.wasm": module})
        before = compiler.compile(timestamp=0)
        if (child := os.fork()) == 0:
            signal.alarm(60)
            os._exit(0 if compiler.compile(timestamp=0) == before else 1)
        self.assertEqual(os.waitpid(child, 0)[1], 0)

    def test_watches(self):
        self.write("a.typ", "One")
        changes = quoin.Compiler("a.typ")._rebuilds("a.pdf", None, {})
        self.assertIsNone(next(changes))
        time.sleep(0.02)
        self.write("a.typ", "#nothing")
        self.assertIsInstance(next(changes), quoin.QuoinError)
        self.assertEqual(self.words("a.pdf"), "One")

    def test_the_sandbox_gives_the_same(self):
        try:
            confined = quoin.compile(b"#sys.inputs.n", sys_inputs={"n": 1}, timestamp=0, sandbox=True)
        except quoin.QuoinError as error:
            if "cannot enforce" not in error.message:
                raise
            self.skipTest(error.message)
        self.assertEqual(confined, quoin.compile(b"#sys.inputs.n", sys_inputs={"n": 1}, timestamp=0))
