"""Quoin, a typesetter for the Typst language.

The functions and `Compiler` take the arguments of PyPI's `typst` package, so `import quoin as typst`
serves its users.
"""

from ._batch import BatchResult, Progress, RowFailure, batch
from ._compiler import Compiler
from ._diagnostics import QuoinError, QuoinWarning
from ._fonts import FontInfo, Fonts
from ._functions import compile, compile_with_warnings, eval, pages, query
from ._pages import Pages

TypstError = QuoinError
TypstWarning = QuoinWarning

__all__ = [
    "BatchResult",
    "Compiler",
    "FontInfo",
    "Fonts",
    "Pages",
    "Progress",
    "QuoinError",
    "QuoinWarning",
    "RowFailure",
    "TypstError",
    "TypstWarning",
    "batch",
    "compile",
    "compile_with_warnings",
    "eval",
    "pages",
    "query",
]
