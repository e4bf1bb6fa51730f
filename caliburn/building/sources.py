"""Keeps the generated C++ of one build up to date."""

import hashlib
import json
import os
import re
from pathlib import Path

from caliburn.building.request import BuildRequest
from caliburn.files import write_if_changed
from caliburn.locations import SOURCE_ROOT

USER_CUTS = "user_cuts.cpp"
# Tells grids, checkpoints and results with other cuts apart; see runtime/files/fingerprint.h.
_CUTS_CHECKSUM = b'namespace caliburn { const char* user_cuts_checksum() { return "%s"; } }\n'


def _generator_fingerprint() -> str:
    digest = hashlib.sha256()
    files = [*SOURCE_ROOT.glob("generator/**/*.py"), *SOURCE_ROOT.glob("templates/**/*")]
    for path in sorted(filter(Path.is_file, files)):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


def _generate(request: BuildRequest, directory: Path) -> list[str]:
    """Runs the generator only if it has changed since it last wrote here."""
    manifest = directory / "generated.json"
    fingerprint = _generator_fingerprint()
    if manifest.exists():
        last = json.loads(manifest.read_text())
        names: list[str] = last["files"]
        if last["generator"] == fingerprint and all((directory / name).exists() for name in names):
            return names
    # Loading Jinja2 would be most of the time of a build that has nothing to do.
    from generator.emit import emit_sources

    sources = emit_sources(request.sample, request.options)
    for name, text in sources.items():
        write_if_changed(directory / name, text.encode())
    names = sorted(sources)
    write_if_changed(manifest, json.dumps({"generator": fingerprint, "files": names}).encode())
    return names


def _with_own_headers(cuts: Path) -> bytes:
    """The cuts may just as well stand in a header beside the file."""
    files = [cuts.resolve()]
    for file in files:
        for name in re.findall(rb'#\s*include\s*"([^"\0]+)"', file.read_bytes()):
            places = (folder / os.fsdecode(name) for folder in (file.parent, cuts.parent))
            header = next((place.resolve() for place in places if place.is_file()), None)
            if header is not None and header not in files:
                files.append(header)
    return b"".join(file.read_bytes() for file in files)


def update_sources(request: BuildRequest, directory: Path) -> list[str]:
    """Returns the names of the files to compile."""
    names = [name for name in _generate(request, directory) if name.endswith(".cpp")]
    if request.cuts is None:
        return names
    # The compiler's messages should name the user's file, not the copy.
    origin = f"#line 1 {json.dumps(str(request.cuts), ensure_ascii=False)}\n".encode()
    text = request.cuts.read_bytes().removeprefix(b"\xef\xbb\xbf")
    checksum = (
        _CUTS_CHECKSUM % hashlib.sha256(_with_own_headers(request.cuts)).hexdigest()[:16].encode()
    )
    write_if_changed(directory / USER_CUTS, checksum + origin + text)
    return [*names, USER_CUTS]
