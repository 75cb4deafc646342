"""The clean compiler gives each witness its recorded reply, and the faulty variant another."""

import json
import subprocess
import sys
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent


def rows_of(name):
    return [json.loads(line) for line in (HERE / name).read_bytes().splitlines()]


HELD_OUT = rows_of("held_out_witnesses.jsonl")
ROWS = rows_of("witnesses.jsonl") + HELD_OUT


def run(*arguments, requests=()):
    lines = "".join(json.dumps(request) + "\n" for request in requests)
    command = [sys.executable, HERE / "main.py", *arguments]
    return subprocess.check_output(command, input=lines, text=True).splitlines()


class Compiler(unittest.TestCase):
    def test_each_fault_has_one_witness(self):
        self.assertCountEqual(run("--list"), [row["fault"] for row in ROWS])

    def test_clean_replies(self):
        replies = run(requests=[row["request"] for row in ROWS])
        self.assertEqual([json.loads(reply) for reply in replies], [row["reply"] for row in ROWS])

    def test_each_witness_shows_its_fault(self):
        for row in ROWS:
            with self.subTest(row["fault"]):
                (reply,) = map(json.loads, run("--fault", row["fault"], requests=[row["request"]]))
                self.assertNotEqual(reply, row["reply"])
                self.assertFalse({"error", "unsupported"} & set(reply))

    def test_the_sets_are_disjoint_and_cover_all(self):
        names = [name for chosen in ("known", "tuning", "held-out") for name in run("--list", chosen)]
        self.assertCountEqual(names, set(run("--list")))

    def test_held_out_witnesses_are_kept_apart(self):
        self.assertCountEqual(run("--list", "held-out"), [row["fault"] for row in HELD_OUT])


if __name__ == "__main__":
    unittest.main()
