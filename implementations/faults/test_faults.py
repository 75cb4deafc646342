"""Each faulty variant answers its witness differently from the clean implementation."""

import json
import subprocess
import sys
import unittest
from pathlib import Path

from fault import CLEAN, Edit, Fault, StaleEdit

HERE = Path(__file__).resolve().parent
ROWS = [json.loads(line) for line in (HERE / "witnesses.jsonl").read_bytes().splitlines()]


def run(*arguments, requests=()):
    lines = "".join(json.dumps(request) + "\n" for request in requests)
    return subprocess.check_output([sys.executable, *arguments], input=lines, text=True).splitlines()


class Faults(unittest.TestCase):
    def test_each_fault_has_one_witness(self):
        self.assertEqual(run(HERE / "run.py", "--list"), [row["fault"] for row in ROWS])

    def test_each_witness_shows_its_fault(self):
        clean_replies = run(CLEAN / "main.py", requests=[row["request"] for row in ROWS])
        self.assertEqual(len(clean_replies), len(ROWS))
        for row, clean in zip(ROWS, clean_replies):
            with self.subTest(row["fault"]):
                (faulty,) = run(HERE / "run.py", row["fault"], requests=[row["request"]])
                clean, faulty = json.loads(clean), json.loads(faulty)
                self.assertNotEqual(clean, faulty)
                self.assertFalse({"error", "unsupported"} & {*clean, *faulty})
                if row["request"]["op"] == "type":
                    self.assertEqual(faulty["typed"], row["fault"].startswith("lax-"))
                else:
                    self.assertTrue(clean.get("value") or clean.get("command"))

    def test_an_edit_must_match_exactly_once(self):
        for text in ["no such text", "return"]:
            with self.assertRaises(StaleEdit):
                Fault("stale", "", Edit("helpers", text, "")).sources()


if __name__ == "__main__":
    unittest.main()
