"""Builds the engine with Maven, and puts its jars and its launcher into the wheel."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class EngineHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return  # The checkout's launcher builds when it is run.
        root = Path(self.root)
        wrapper = root / ("mvnw.cmd" if os.name == "nt" else "mvnw")
        maven = shutil.which("mvn") or str(wrapper)
        options = "-XX:TieredStopAtLevel=1 " + os.environ.get("MAVEN_OPTS", "")
        built = subprocess.run(
            [maven, "-B", "-q", "-pl", "engine", "-Dmaven.test.skip", "package"],
            cwd=root,
            env={**os.environ, "MAVEN_OPTS": options},
            stdin=subprocess.DEVNULL,
        )
        if built.returncode:
            sys.exit(
                "sfp: Maven could not build the engine. That needs a JDK of version 17"
                " or later; a built wheel needs only a Java runtime."
            )
        build_data["force_include"].update(
            {
                str(root / "engine/target/release/lib"): "sfp/release/lib",
                str(root / "scripts/sfp"): "sfp/release/scripts/sfp",
                str(root / "scripts/jit.options"): "sfp/release/scripts/jit.options",
            }
        )
