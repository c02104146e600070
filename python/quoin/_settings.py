"""Arguments as keys of the configuration."""

import datetime
import os
from collections.abc import Iterable, Mapping
from typing import Any

from ._fonts import Fonts, StrPath

Settings = dict[str, Any]
FontChoice = Fonts | Iterable[StrPath] | StrPath | None
Standards = str | Iterable[str] | None
Timestamp = int | datetime.datetime | None


def merged(*layers: Mapping[str, Any]) -> Settings:
    """Later layers win, table by table. None stands for a key that is not set."""
    result: Settings = {}
    for layer in layers:
        for key, value in layer.items():
            if isinstance(value, Mapping):
                result[key] = merged(result.get(key, {}), value)
            elif value is not None:
                result[key] = os.path.abspath(value) if isinstance(value, os.PathLike) else value
    return result


def compiler_settings(
    font_paths: FontChoice,
    ignore_system_fonts: bool,
    package_path: StrPath | None,
    package_cache_path: StrPath | None,
    sandbox: bool,
    config: Mapping[str, Any] | None,
) -> Settings:
    fonts = font_paths if isinstance(font_paths, Fonts) else Fonts(font_paths=font_paths or ())
    arguments = {
        "fonts": merged(fonts.settings(), {"system": False if ignore_system_fonts else None}),
        "packages": {
            "path": package_path and os.path.abspath(package_path),
            "cache-path": package_cache_path and os.path.abspath(package_cache_path),
        },
        "downloads": {"offline": os.environ.get("QUOIN_OFFLINE", "") not in {"", "0", "false", "no", "off"}},
        "creation-timestamp": os.environ.get("SOURCE_DATE_EPOCH") or None,
    }
    return merged(arguments, config or {}, {"sandbox": sandbox or None})


def export_settings(
    ppi: float | None = None,
    pdf_standards: Standards = None,
    timestamp: Timestamp = None,
    pretty: bool = False,
    pdf_tags: bool = True,
) -> Settings:
    standards = [pdf_standards] if isinstance(pdf_standards, str) else list(pdf_standards or ())
    exporters = {"png": {"ppi": ppi}, "pdf": {"standards": standards or None, "tags": None if pdf_tags else False}}
    readable = {name: {"pretty": True} for name in ("html", "svg", "pdf") if pretty}
    seconds = int(timestamp.timestamp()) if isinstance(timestamp, datetime.datetime) else timestamp
    return {"exporters": merged(exporters, readable), "creation-timestamp": seconds}
