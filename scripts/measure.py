"""Timing of whole processes, shared by the scripts that race and scale."""

from __future__ import annotations

import datetime
import json
import os
import platform
import resource
import shlex
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

SFP = Path(__file__).resolve().parent / "sfp"


def fail(message: str) -> NoReturn:
    sys.exit(f"{Path(sys.argv[0]).name}: {message}")


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def machine() -> dict[str, object]:
    """Describes the hardware and the JVM that scripts/sfp would use."""
    cpu = platform.processor() or platform.machine()
    info = Path("/proc/cpuinfo")
    for line in info.read_text().splitlines() if info.exists() else []:
        if line.startswith("model name"):
            cpu = line.split(":", 1)[1].strip()
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    version = subprocess.run([java, "-version"], capture_output=True, text=True)
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    return {
        "cpu": cpu,
        "cores": cores(),
        "memory_gib": round(memory / 2**30),
        "system": f"{platform.system()} {platform.machine()}",
        "java": next(s for s in version.stderr.splitlines() if "version" in s),
    }


def split(command: str) -> list[str]:
    """Splits as a shell would, but runs none. `sfp` means this checkout's."""
    try:
        words = shlex.split(command)
    except ValueError as problem:
        fail(f"cannot read the command {command!r}: {problem}")
    if not words:
        fail("a command is empty")
    return [str(SFP), *words[1:]] if words[0] == "sfp" else words


def run_once(command: str) -> tuple[float, float]:
    """Returns the wall-clock and the processor seconds of one run."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    started = time.perf_counter()
    try:
        done = subprocess.run(
            split(command),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            errors="replace",
        )
    except OSError as problem:
        fail(f"cannot run {command!r}: {problem.strerror}")
    wall = time.perf_counter() - started
    if done.returncode:
        fail(f"{command!r} exited with {done.returncode}: {done.stderr[-500:].strip()}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def race(commands: list[str], runs: int, output: Path | None) -> None:
    """Runs the commands in turns, so that a drifting machine slows all alike."""
    if runs < 1:
        fail("--runs must be at least 1")
    if output and (output.is_dir() or not os.access(output.parent, os.W_OK)):
        fail(f"cannot write {output}")
    run_once("sfp --version")  # Builds, if need be, outside the timing.
    times: list[list[tuple[float, float]]] = [[] for _ in commands]
    for _ in range(runs):
        for command, taken in zip(commands, times):
            taken.append(run_once(command))
            print(f"{taken[-1][0]:9.2f} s  {command}", file=sys.stderr)
    medians = [statistics.median(wall for wall, _ in taken) for taken in times]
    print("median s  speed  command")
    for command, median in zip(commands, medians):
        print(f"{median:8.2f} {medians[0] / median:6.2f}  {command}")
    # Noise only ever adds time, so on a shared machine the least is the best guide.
    least = [min(cpu for _, cpu in taken) for taken in times]
    for command, cpu in zip(commands, least):
        speed = least[0] / max(cpu, 1e-3)
        print(f"least CPU {cpu:8.2f} s, speed {speed:5.2f}: {command}", file=sys.stderr)
    if output:
        results = [
            {
                "command": command,
                "median_seconds": round(median, 3),
                "speed_against_first": round(medians[0] / median, 3),
                "seconds": [round(wall, 3) for wall, _ in taken],
                "cpu_seconds": [round(cpu, 3) for _, cpu in taken],
            }
            for command, median, taken in zip(commands, medians, times)
        ]
        date = datetime.date.today().isoformat()
        report = {"date": date, "machine": machine(), "results": results}
        output.write_text(json.dumps(report, indent=1) + "\n")


def interruptible(main: Callable[[], None]) -> None:
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
