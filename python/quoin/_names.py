"""The names of a batch's files."""

import re
from collections.abc import Mapping

PAGE_MARKS = {"p", "0p", "t"}


class NamePattern:
    """Text with `{n}`, `{0n}` and `{COLUMN}` in it. It gives no name twice."""

    def __init__(self, pattern: str, row_count: int | None) -> None:
        self._pattern = pattern
        self._width = len(str(row_count))
        self._owners: dict[str, int] = {}
        marks = set(re.findall(r"\{([^{}]*)\}", pattern)) - PAGE_MARKS
        if not marks:
            raise ValueError(f"the output's name {pattern} would be the same for every row; put {{n}} into it")
        if "0n" in marks and row_count is None:
            raise ValueError("{0n} needs rows whose number is known beforehand, such as a list")

    def claim(self, row: Mapping[str, object], number: int) -> str:
        """Raises ValueError if the row cannot have a file of its own."""
        name = re.sub(r"\{([^{}]*)\}", lambda mark: self._part(mark[1], row, number), self._pattern)
        if (owner := self._owners.setdefault(name, number)) != number:
            raise ValueError(f"its file {name} already belongs to row {owner}")
        return name

    def _part(self, mark: str, row: Mapping[str, object], number: int) -> str:
        if mark in PAGE_MARKS:
            return f"{{{mark}}}"
        if mark in {"n", "0n"}:
            return str(number).zfill(self._width if mark == "0n" else 0)
        if row.get(mark) is None:
            raise ValueError(f"the file's name needs a value under {mark!r}")
        text = str(row[mark])
        if not text.strip(". ") or re.search(r"[/\\{\x00-\x1f]", text):
            raise ValueError(f"the value {text!r} of {mark!r} cannot be part of a file's name")
        return text
