"""What travels to a batch's workers, so that they need no file of the client's."""

import hashlib
import os
import pickle
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from ._compiler import Project
from ._settings import Settings

FONT_EXTENSIONS = {".otf", ".ttf", ".otc", ".ttc"}


@dataclass(frozen=True)
class Shipment:
    """Its files' paths start with `root/`, `packages/` or `fonts/`."""

    main: str
    format: str
    settings: Settings
    files: dict[str, bytes] = field(repr=False)

    def digest(self) -> str:
        return hashlib.sha256(pickle.dumps(self)).hexdigest()


class Warehouse:
    """The client's files, under their paths in a shipment."""

    def __init__(self, project: Project, settings: Settings) -> None:
        self._project = project
        self._settings = settings
        packages = settings.get("packages", {})
        data = Path(os.environ.get("XDG_DATA_HOME") or "~/.local/share").expanduser()
        cache = Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache").expanduser()
        self._folders = [
            ("packages", Path(packages.get("path", data / "typst/packages")).resolve()),
            ("packages", Path(packages.get("cache-path", cache / "typst/packages")).resolve()),
            ("root", Path(project.root)),
        ]

    def shipment(self, format: str, dependencies: Iterable[str]) -> Shipment:
        """With the template, the fonts, and the files at these paths on disk."""
        wanted = [
            f"{kind}/{path.relative_to(folder)}"
            for path in map(Path, dependencies)
            for kind, folder in self._folders
            if path.is_relative_to(folder)
        ]
        files = self.fetch([f"root{self._project.main}", *wanted])
        files |= {f"root{name}": data for name, data in self._project.files.items()}
        for index, folder in enumerate(map(Path, self._settings["fonts"]["folders"])):
            fonts = [path for path in folder.rglob("*") if path.suffix.lower() in FONT_EXTENSIONS and path.is_file()]
            files |= {f"fonts/{index:03}/{path.relative_to(folder)}": path.read_bytes() for path in fonts}
        return Shipment(self._project.main, format, self._settings, files)

    def fetch(self, paths: Iterable[str]) -> dict[str, bytes]:
        """Those that exist. As for a document, no link leads out of the root."""
        follows_links = self._settings.get("files", {}).get("follow-links", False)
        files: dict[str, bytes] = {}
        for path in paths:
            for kind, folder in self._folders:
                file = Path(os.path.normpath(folder / path.removeprefix(f"{kind}/")))
                place = file if follows_links or kind == "packages" else file.resolve()
                if (
                    path.startswith(f"{kind}/")
                    and path not in files
                    and place.is_relative_to(folder)
                    and file.is_file()
                ):
                    files[path] = file.read_bytes()
        return files
