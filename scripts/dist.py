"""Packs portable binaries, example cards, licences and checksums into an archive."""

import argparse
import hashlib
import platform
import shutil
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

from caliburn.building.request import BuildRequest, parse_request
from caliburn.errors import exit_code_of
from caliburn.files import replacing
from caliburn.locations import CARDS, SOURCE_ROOT, build_root
from caliburn.options import add_build_options, build_keywords
from scripts.portable import link_portable
from scripts.third_party import gather_licences

DEFAULT_PROCESS = "e-nebar-u-dbar"


def version() -> str:
    header = (SOURCE_ROOT / "runtime" / "base" / "version.h").read_text()
    return header.partition('version = "')[2].partition('"')[0]


def _checksum_line(path: Path, directory: Path) -> str:
    return f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.relative_to(directory)}\n"


def _lay_out(requests: list[BuildRequest], root: Path) -> None:
    (root / "bin").mkdir(parents=True)
    for request in requests:
        link_portable(request, root / "bin" / request.name)
    shutil.copytree(CARDS, root / "cards")
    shutil.copy(CARDS.parent / "paper-run.deck", root / "cards")
    shutil.copytree(SOURCE_ROOT / "docs", root / "docs")
    shutil.copy(SOURCE_ROOT / "portable" / "README.md", root)
    gather_licences(SOURCE_ROOT, root / "licences")
    files = sorted(filter(Path.is_file, root.rglob("*")))
    (root / "SHA256SUMS").write_text("".join(_checksum_line(path, root) for path in files))


def _without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return member


def make_archive(requests: list[BuildRequest], directory: Path) -> Path:
    name = f"caliburn-{version()}-linux-{platform.machine()}"
    archive = directory / f"{name}.tar.gz"
    with TemporaryDirectory(dir=build_root()) as scratch:
        _lay_out(requests, Path(scratch) / name)
        directory.mkdir(parents=True, exist_ok=True)
        with replacing(archive) as partial, tarfile.open(partial, "w:gz", compresslevel=6) as tar:
            tar.add(Path(scratch) / name, name, filter=_without_owner)
    Path(f"{archive}.sha256").write_text(_checksum_line(archive, directory))
    return archive


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("processes", help="names, separated by spaces")
    add_build_options(parser)
    arguments = parser.parse_args()
    names = arguments.processes.split() or [DEFAULT_PROCESS]
    requests = [parse_request(name, **build_keywords(arguments)) for name in names]
    print(make_archive(list(dict.fromkeys(requests)), build_root() / "dist"))
    return 0


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
