"""The wheel's build step. Hatchling loads this file by its path."""

import sys
import sysconfig
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

if not TYPE_CHECKING:
    sys.path.insert(0, str(Path(__file__).parents[1]))

from scripts.package_layout import lay_out_package


class WheelHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        self._staging = TemporaryDirectory()  # Lives until the wheel is written.
        package = Path(self._staging.name) / "caliburn"
        lay_out_package(Path(self.root), package, self.metadata.version)
        build_data["force_include"][str(package)] = "caliburn"
        # The static libraries tie the wheel to a platform, but not to a version of Python.
        build_data["pure_python"] = False
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_")
