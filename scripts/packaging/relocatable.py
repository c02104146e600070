"""Makes an installation that needs nothing of its system but the C and C++ runtime.

Each library that Quoin's files need is copied beside them under a name of its own, so that it cannot be
taken for a system's library of another version in a process that has both, as Python's may.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
RUNTIME = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|resolv|stdc\+\+|gcc_s))\.so")
# It links Poppler, whose GPL would then cover the whole.
LEFT_OUT = ["pdf-painter"]


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def version() -> str:
    return (PROJECT / "CMakeLists.txt").read_text().split("project(Quoin VERSION ")[1].split()[0]


def built_project(optimized: bool = False) -> Path:
    """The folder that QUOIN_BUILD names, or else a fresh build."""
    if given := os.environ.get("QUOIN_BUILD"):
        return Path(given)
    for script in ("setup", "optimize" if optimized else "build"):
        subprocess.run([PROJECT / "scripts" / script], check=True, stdout=sys.stderr)
    return PROJECT / ("build-optimized" if optimized else "build")


def is_elf(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) == b"\x7fELF"


def needed_libraries(binaries: list[Path], prefix: Path) -> dict[str, Path]:
    listing = run("ldd", *binaries)
    if "not found" in listing:
        raise SystemExit(f"a library is missing:\n{listing}")
    found = {name: Path(path).resolve() for name, path in re.findall(r"(\S+) => (/.+) \(0x", listing)}
    return {name: path for name, path in found.items() if not RUNTIME.match(name) and not path.is_relative_to(prefix)}


def own_name(library: str) -> str:
    return library.replace(".so", "-quoin.so", 1)


def relink(binary: Path, libraries: dict[str, Path], folders: list[Path]) -> None:
    for name in libraries.keys() & run("patchelf", "--print-needed", binary).split():
        run("patchelf", "--replace-needed", name, own_name(name), binary)
    run(
        "patchelf",
        "--set-rpath",
        ":".join(f"$ORIGIN/{os.path.relpath(folder, binary.parent)}" for folder in folders),
        binary,
    )


def copy_notices(libraries: dict[str, Path], target: Path) -> None:
    """Debian's copyright file for each library, and the versions by which to get their sources."""
    owners = run("dpkg-query", "--search", *(f"*/{path.parent.name}/{path.name}" for path in libraries.values()))
    packages = sorted({line.split(": ")[0] for line in owners.splitlines()})
    shutil.copytree("/usr/share/common-licenses", target / "common-licenses")
    for package in (name.split(":")[0] for name in packages):
        shutil.copy(f"/usr/share/doc/{package}/copyright", target / f"{package}.txt")
    sources = run("dpkg-query", "--show", "--showformat=${source:Package}=${source:Version}\n", *packages)
    heading = "The libraries in lib/system are Debian's, changed only in their names. `apt-get source` fetches these:\n"
    (target / "SOURCES.txt").write_text(heading + "".join(sorted(set(sources.splitlines(keepends=True)))))


def install_relocatable(build: Path, prefix: Path) -> None:
    prefix = prefix.resolve()
    run("cmake", "--install", build, "--prefix", prefix, "--strip")
    for name in LEFT_OUT:
        for file in (prefix / "lib/quoin").glob(f"{name}.*"):
            file.unlink()
    files = [path for part in ("bin", "lib") for path in (prefix / part).rglob("*")]
    binaries = [path for path in files if path.is_file() and not path.is_symlink() and is_elf(path)]
    # A plugin finds the kernel only in a process that has loaded it.
    for binary in binaries:
        relink(binary, {}, [prefix / "lib"])
    libraries = needed_libraries(binaries, prefix)
    system = prefix / "lib/system"
    system.mkdir()
    for name, path in libraries.items():
        copy = Path(shutil.copy(path, system / own_name(name)))
        run("patchelf", "--set-soname", copy.name, copy)
        relink(copy, libraries, [system])
    for binary in binaries:
        relink(binary, libraries, [prefix / "lib", system])
    copy_notices(libraries, prefix / "share/doc/quoin/libraries")
    if not (prefix / "share/quoin/fonts").exists() or not (prefix / "share/quoin/citations/styles").exists():
        print(
            "warning: this lacks the default fonts or styles; run scripts/fetch-fonts and scripts/fetch-styles",
            file=sys.stderr,
        )
