"""scripts/setup.sh, on a copy whose only package manager is a mock."""

import shutil

import pytest

from caliburn.locations import SOURCE_ROOT


@pytest.fixture
def set_up(tmp_path, execute, monkeypatch):
    """Runs the script with one library missing, as the given user, with or without sudo."""
    for name in ("scripts", "cmake"):
        shutil.copytree(SOURCE_ROOT / name, tmp_path / name)
    (tmp_path / "cmake" / "libraries.txt").write_text("libabsent-dev absent/absent.h\n")
    mocks = tmp_path / "mocks"
    mocks.mkdir()
    monkeypatch.setenv("PATH", str(mocks), prepend=":")

    def run(user, sudo):
        for name, body in {
            "id": f"echo {user}",
            "ccache": "true",
            "sudo": 'shift; exec "$@"' if sudo else "false",
            "apt-get": f'echo "$*" >>"{tmp_path}/apt.log"; false',
        }.items():
            (mocks / name).write_text(f"#!/bin/sh\n{body}\n")
            (mocks / name).chmod(0o755)
        return execute("bash", "scripts/setup.sh", "build")

    return run


def test_without_rights_it_prints_the_one_command(set_up, tmp_path):
    done = set_up(user=1000, sudo=False)
    assert (done.returncode, done.stdout) == (1, "")
    assert "apt-get update && apt-get install -y libabsent-dev'" in done.stderr
    assert not (tmp_path / "apt.log").exists()


@pytest.mark.parametrize(("user", "sudo"), [(0, False), (1000, True)])
def test_with_rights_it_installs_only_what_is_missing(set_up, tmp_path, user, sudo):
    assert set_up(user, sudo).returncode != 0
    update, install = (tmp_path / "apt.log").read_text().splitlines()
    assert update.endswith(" update")
    assert install.endswith(" install -y --no-install-recommends libabsent-dev")
