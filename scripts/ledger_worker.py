"""Computes the rows of a ledger in JVMs that each stay for many rows."""

from __future__ import annotations

import argparse
import os
import resource
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

import measure
from ledger_file import Row
from measure import fail


class Part(NamedTuple):
    """A row to compute. If it `may_read`, a kept run directory spares the search."""

    number: int
    start: str
    end: str
    may_read: bool = False


class Result(NamedTuple):
    row: Row
    marks: list[str]
    answers: list[list[str]]


class Worker:
    """A JVM that computes one row after another; see RowWorker.java."""

    def __init__(self, options: argparse.Namespace, rows: int) -> None:
        self.options, self.rows = options, rows
        java = os.environ.get("JAVA_OPTS", "")
        self.process = subprocess.Popen(
            [measure.SFP, str(options.dimension), str(rows), options.pruning]
            + [str(options.threads), options.by, *options.ask],
            env=os.environ
            | {
                "SFP_MAIN": "sfp.internal.ledger.RowWorker",
                "JAVA_OPTS": f"{java} -Dsfp.checked={options.checked}",
            },
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            bufsize=1,
        )
        self.boundaries = self.reply()

    def reply(self) -> list[str]:
        assert self.process.stdout
        line = self.process.stdout.readline()
        if not line.endswith("\n"):
            fail("a worker stopped; the finished rows are kept")
        return line[:-1].split("\t")

    def compute(self, part: Part, work: Path, commit: str) -> Result:
        """Starts afresh, so that the row's time and marks cover all of it."""
        number, start, end, may_read = part
        directory = work / f"row-{number:04}"
        partial = directory.with_suffix(".partial")
        shutil.rmtree(partial, ignore_errors=True)
        target = directory if may_read and directory.exists() else partial
        print(number, start, end, target, sep="\t", file=self.process.stdin)
        marks, answers = [], []
        while (cells := self.reply())[0] != "row":
            if cells[0] == "mark":
                marks.append(" ".join([str(number), *cells[1:]]) + "\n")
            else:
                answers.append(cells[1:])
        if self.options.work and not directory.exists():
            partial.rename(directory)
        elif target == partial:
            shutil.rmtree(partial)
        head = [str(number), str(self.rows), start, end]
        row = Row.of([*head, *cells[1:], self.options.pruning, commit])
        return Result(row, marks, answers)

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()


def commit() -> str:
    """Names the sources of the engine, with a + if they are not committed."""

    def git(*words: str) -> str:
        command = ["git", "-C", str(measure.SFP.parent.parent), *words]
        return subprocess.run(command, capture_output=True, text=True).stdout.strip()

    head = git("rev-parse", "--short", "HEAD") if shutil.which("git") else ""
    if not head:
        return "unknown"
    return head + ("+" if git("status", "--porcelain", "engine/src/main") else "")


def compute(
    options: argparse.Namespace, rows: int, plan: Callable[[list[str]], list[Part]]
) -> Iterator[Result]:
    """Yields the parts that `plan` picks, given this build's boundaries, when done."""
    with ExitStack() as stack:
        work = options.work or Path(stack.enter_context(tempfile.TemporaryDirectory()))
        work.mkdir(parents=True, exist_ok=True)
        pool = stack.enter_context(ThreadPoolExecutor(options.jobs))
        idle: list[Worker] = []

        def hire() -> Worker:
            worker = Worker(options, rows)
            stack.callback(worker.stop)
            return worker

        idle.append(hire())
        waiting = plan(idle[0].boundaries)[: options.limit][::-1]
        sources, busy, total = commit(), {}, len(waiting)
        while waiting or busy:
            while waiting and len(busy) < options.jobs:
                worker = idle.pop() if idle else hire()
                busy[pool.submit(worker.compute, waiting.pop(), work, sources)] = worker
            for future in wait(busy, return_when=FIRST_COMPLETED).done:
                idle.append(busy.pop(future))
                yield future.result()
                row, left = future.result().row, len(waiting) + len(busy)
                say(f"row {row.row}: {row.polytopes:,}; {total - left} of {total} done")
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    unit = 2**20 if sys.platform == "darwin" else 2**10
    say(f"the largest worker held {peak // unit} MiB")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
