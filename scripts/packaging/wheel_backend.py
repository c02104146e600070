"""Builds the Python package for pip (PEP 517): the modules of python/, with a whole installation inside."""

import base64
import hashlib
import io
import platform
import shutil
import tarfile
import tempfile
import zipfile
from pathlib import Path

from relocatable import PROJECT, built_project, install_relocatable, run, version


def metadata() -> str:
    return (
        f"Metadata-Version: 2.1\nName: quoin\nVersion: {version()}\nSummary: A typesetter for the Typst language\n"
        "License: MIT\nRequires-Python: >=3.10\nProvides-Extra: dask\n"
        'Requires-Dist: dask[distributed]; extra == "dask"\nDescription-Content-Type: text/markdown\n\n'
        + (PROJECT / "docs/python.md").read_text()
    )


def write_description(folder: Path, tag: str) -> None:
    folder.mkdir()
    (folder / "METADATA").write_text(metadata())
    (folder / "WHEEL").write_text(f"Wheel-Version: 1.0\nGenerator: quoin\nRoot-Is-Purelib: false\nTag: {tag}\n")
    (folder / "entry_points.txt").write_text("[console_scripts]\nquoin = _quoin_command:main\n")
    for name in ("LICENSE", "NOTICE", "LICENSE-APACHE"):
        shutil.copy(PROJECT / name, folder)


def write_wheel(tree: Path, record: str, target: Path) -> None:
    lines = [f"{record},,"]
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as wheel:
        for path in sorted(path for path in tree.rglob("*") if path.is_file()):
            data, name = path.read_bytes(), str(path.relative_to(tree))
            digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
            lines.append(f"{name},sha256={digest},{len(data)}")
            wheel.write(path, name)
        wheel.writestr(record, "\n".join(lines) + "\n")


def wheel_of(prefix: Path, folder: Path) -> str:
    """Packs a relocatable installation, and gives the file's name."""
    tag = f"py3-none-manylinux_{platform.libc_ver()[1].replace('.', '_')}_{platform.machine()}"
    stem = f"quoin-{version()}"
    with tempfile.TemporaryDirectory() as scratch:
        tree = Path(scratch)
        shutil.copytree(PROJECT / "python", tree, dirs_exist_ok=True, ignore=shutil.ignore_patterns("__pycache__"))
        # A wheel holds no links, and a second copy of the kernel could be loaded beside the first.
        shutil.copytree(prefix, tree / "quoin/_prefix", ignore=shutil.ignore_patterns("libquoin.so"))
        write_description(tree / f"{stem}.dist-info", tag)
        write_wheel(tree, f"{stem}.dist-info/RECORD", folder / f"{stem}-{tag}.whl")
    return f"{stem}-{tag}.whl"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    with tempfile.TemporaryDirectory() as prefix:
        install_relocatable(built_project(), Path(prefix))
        return wheel_of(Path(prefix), Path(wheel_directory))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"quoin-{version()}"
    with tarfile.open(Path(sdist_directory) / f"{stem}.tar.gz", "w:gz") as archive:
        for name in run("git", "-C", PROJECT, "ls-files", "-z").split("\0")[:-1]:
            archive.add(PROJECT / name, f"{stem}/{name}")
        description = metadata().encode()
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(description)
        archive.addfile(entry, io.BytesIO(description))
    return f"{stem}.tar.gz"
