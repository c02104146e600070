"""The `quoin` command of a wheel. It stands outside the package, so that it starts without importing that."""

import os
import sys


def installation() -> str:
    """The folder with `bin`, `lib` and `share`: the wheel's own, unless QUOIN_PREFIX names another."""
    return os.environ.get("QUOIN_PREFIX") or os.path.join(
        os.path.dirname(os.path.abspath(__file__)), "quoin", "_prefix"
    )


def main() -> None:
    program = os.path.join(installation(), "bin", "quoin")
    os.execv(program, [program, *sys.argv[1:]])
