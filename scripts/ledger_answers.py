"""The answers to questions, added up over the rows of a ledger in any order."""

from __future__ import annotations

import csv
import json
import re
import subprocess
from fractions import Fraction
from pathlib import Path

import measure
from ledger_file import Row, replacing
from measure import fail

VERSION = 1
# As `sfp count` keeps them.
CASES = {"tally": 1, "min": 10, "max": 10, "list": None}
SIGN = {"min": -1, "max": 1}


class Answers:
    """A JSON file of the rows that are done, and of their answers together."""

    def __init__(self, path: Path, by: str, questions: list[str]) -> None:
        self.path = path
        self.head = {"version": VERSION, "by": by, "questions": questions}
        self.rows: dict[int, str] = {}
        self.answers: dict[tuple[str, ...], dict] = {}
        if not path.exists():
            return
        try:
            stored = json.loads(path.read_text(encoding="utf-8-sig"))
            if stored["version"] != VERSION:
                fail(f"{path} has version {stored['version']}; use a later release")
            if any(stored[name] != value for name, value in self.head.items()):
                fail(f"{path} holds the answers to other questions")
            self.rows = {int(row): mark for row, mark in stored["rows"].items()}
            for answer in stored["answers"]:
                self.merge(answer)
        except (ValueError, LookupError, TypeError, AttributeError):
            fail(f"{path} is not a file of answers")

    def require_from(self, ledger: dict[int, Row]) -> None:
        for number, fingerprint in self.rows.items():
            if number not in ledger or ledger[number].fingerprint != fingerprint:
                fail(f"row {number} of {self.path} is not a row of this ledger")

    def add(self, row: Row, lines: list[list[str]]) -> None:
        """Adds a worker's answers for a row, unless it has them, and stores all."""
        if row.row in self.rows:
            return
        for question, value, count, cases, group in lines:
            self.merge(
                {
                    "question": question,
                    "group": group.split(" ") if self.head["by"] else [],
                    "value": value,
                    "count": int(count),
                    "cases": [[row.row, case] for case in cases.split()],
                }
            )
        self.rows[row.row] = row.fingerprint
        with replacing(self.path) as file:
            rows = dict(sorted(self.rows.items()))
            stored = self.head | {"rows": rows, "answers": self.in_order()}
            json.dump(stored, file, indent=0)

    def merge(self, new: dict) -> None:
        kind = new["question"].split()[0]
        key = (new["question"], *new["group"], "" if kind in SIGN else new["value"])
        old = self.answers.get(key)
        if old and old["value"] == new["value"]:
            cases = sorted(old["cases"] + new["cases"], key=lambda case: case[0])
            old.update(count=old["count"] + new["count"], cases=cases[: CASES[kind]])
        elif (
            not old
            or SIGN[kind] * (Fraction(new["value"]) - Fraction(old["value"])) > 0
        ):
            self.answers[key] = new

    def in_order(self) -> list[dict]:
        """Sorts as `sfp count` does: by question, group and value."""
        asked = [question.replace(" ", "") for question in self.head["questions"]]

        def key(answer: dict) -> tuple:
            question = answer["question"].replace(" ", "")
            place = asked.index(question) if question in asked else len(asked)
            return place, question, *map(atoms, [*answer["group"], answer["value"]])

        return sorted(self.answers.values(), key=key)

    def table(self) -> list[list[object]]:
        """Returns the rows that `sfp count --csv` prints, with the IDs looked up."""
        answers = self.in_order()
        ids = identify({case for answer in answers for _, case in answer["cases"]})
        by = list(filter(None, self.head["by"].split(",")))
        return [["question", *by, "value", "count", "ids"]] + [
            [answer["question"], *answer["group"], answer["value"], answer["count"]]
            + ["[" + ",".join(ids[case] for _, case in answer["cases"]) + "]"]
            for answer in answers
        ]


def atoms(cell: str) -> list[tuple]:
    """Takes a cell apart, so that numbers compare by value and after all texts."""
    return [
        (1, Fraction(atom)) if re.fullmatch(r"-?\d+(/\d+)?", atom) else (0, atom)
        for atom in re.split(r"[\[\],]+", cell)
    ]


def identify(normal_forms: set[str]) -> dict[str, str]:
    """Names each by D:RANK, or past the index by itself."""
    forms = sorted(normal_forms)
    if not forms:
        return {}
    command = [measure.SFP, "convert", "--quiet", "--columns", "dimension,rank", "-"]
    done = subprocess.run(
        command, input="\n".join(forms), stdout=subprocess.PIPE, text=True
    )
    if done.returncode:
        fail("the cases could not be identified")
    places = list(csv.reader(done.stdout.splitlines()))[1:]
    return {
        form: f"{d}:{rank}" if rank else form for form, (d, rank) in zip(forms, places)
    }
