import gzip
import os

import pytest

from caliburn.errors import InputError
from caliburn.outputs.files import check_output_paths, is_stream, write_text, writing


def test_a_failure_spares_the_earlier_file(tmp_path):
    path = tmp_path / "a.gz"
    write_text(path, "earlier")
    with pytest.raises(KeyboardInterrupt), writing(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert gzip.decompress(path.read_bytes()) == b"earlier"
    assert list(tmp_path.iterdir()) == [path]


def test_links_pipes_and_devices_stay(tmp_path):
    (tmp_path / "link").symlink_to("target")
    write_text(tmp_path / "link", "text")
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "target").read_text() == "text"

    os.mkfifo(tmp_path / "pipe")
    check_output_paths([tmp_path / "pipe"])
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_text(tmp_path / "pipe", "text")
    assert os.read(reader, 10) == b"text"
    os.close(reader)

    assert is_stream("/dev/full")
    with pytest.raises(OSError, match="No space left on device: '/dev/full'"):
        write_text("/dev/full", "text")


@pytest.mark.parametrize("name", ["missing/a", "new/", "file/a", ".", "loop", "x" * 300, "file"])
def test_a_bad_path_is_refused(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    (tmp_path / "loop").symlink_to("loop")
    with pytest.raises(InputError):
        check_output_paths([name], inputs=["./file"])
