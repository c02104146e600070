"""Errors and warnings as exceptions that know their place."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Diagnostic:
    is_error: bool
    message: str
    hints: tuple[str, ...] = ()
    trace: tuple[str, ...] = ()
    file: str | None = None
    line: int | None = None
    column: int | None = None
    excerpt: str = ""
    width: int = 1

    def render(self) -> str:
        lines = [f"{'error' if self.is_error else 'warning'}: {self.message}"]
        if self.file is not None and self.column is not None:
            lines += [f" --> {self.file}:{self.line}:{self.column}", f"  | {self.excerpt}"]
            lines += [f"  | {' ' * (self.column - 1)}{'^' * self.width}"]
        return "\n".join(
            [*lines, *(f"  hint: {hint}" for hint in self.hints), *(f"  from {step}" for step in self.trace)]
        )


class _Reported(Exception):
    """Lines and columns count from 1. `diagnostic` is all that was reported, as the command prints it."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        first = diagnostics[0]
        self.message = first.message
        self.hints = list(first.hints)
        self.trace = list(first.trace)
        self.file = first.file
        self.line = first.line
        self.column = first.column
        self.diagnostic = "\n\n".join(one.render() for one in diagnostics)
        if first.file is not None:
            self.__notes__ = [self.diagnostic]

    def __str__(self) -> str:
        return self.message


class QuoinError(_Reported, RuntimeError):
    """A faulty document or configuration. Its attributes are those of the first error."""


class QuoinWarning(_Reported, UserWarning):
    """Something doubtful in a document that compiles."""


def raise_errors(diagnostics: Sequence[Diagnostic]) -> None:
    if errors := [one for one in diagnostics if one.is_error]:
        raise QuoinError(*errors)
