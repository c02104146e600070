"""A choice of fonts that several compilers can share."""

import json
import os
from collections.abc import Iterable
from dataclasses import dataclass

from ._diagnostics import raise_errors
from ._native import NativeCompiler

StrPath = str | os.PathLike[str]


@dataclass(frozen=True)
class FontInfo:
    family: str
    style: str
    weight: int
    stretch: float
    path: str | None


class Fonts:
    def __init__(
        self,
        include_system_fonts: bool = True,
        include_embedded_fonts: bool = True,
        font_paths: Iterable[StrPath] | StrPath = (),
    ) -> None:
        self.include_system_fonts = include_system_fonts
        self.include_embedded_fonts = include_embedded_fonts
        paths = [font_paths] if isinstance(font_paths, str | os.PathLike) else font_paths
        self.font_paths = [os.path.abspath(path) for path in paths]

    def settings(self) -> dict[str, object]:
        """What the configuration holds under `fonts`."""
        return {
            "system": self.include_system_fonts,
            "embedded": self.include_embedded_fonts,
            "folders": self.font_paths,
        }

    def fonts(self) -> list[FontInfo]:
        result = NativeCompiler({"fonts": self.settings()}).call("list_fonts")
        raise_errors(result.diagnostics)
        return [FontInfo(**font) for font in json.loads(result.files[0].data)]

    def families(self) -> list[str]:
        return sorted({font.family for font in self.fonts()})
