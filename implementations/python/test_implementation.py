"""Tests the implementation as a process, through the protocol."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
HELLO = b'{"op":"hello","protocol":1}'


def ask(*lines):
    """The reply lines to the request lines."""
    command = [sys.executable, HERE / "main.py"]
    done = subprocess.run(command, input=b"\n".join(lines), stdout=subprocess.PIPE, check=True)
    return done.stdout.decode().splitlines()


def request(op, focus, more=""):
    return f'{{"op":"{op}","fuel":1000000,"command":{{"stack":[],"focus":{focus}}}{more}}}'.encode()


class Protocol(unittest.TestCase):
    def test_cases(self):
        cases = [json.loads(line) for line in (HERE / "cases.jsonl").read_bytes().splitlines()]
        replies = ask(*[json.dumps(case["request"]).encode() for case in cases])
        self.assertEqual(len(replies), len(cases))
        for case, reply in zip(cases, replies):
            with self.subTest(case["id"]):
                self.assertEqual(json.loads(reply), case["reply"])
        self.assertEqual(len({case["reply"].get("rule") for case in cases} - {None}), 57)

    def test_hello(self):
        hello = json.loads(ask(HELLO)[0])
        self.assertEqual(hello["ops"], ["type", "eval", "step"])
        self.assertEqual(hello["wants"], {"annotations": True, "exact_names": True})

    def test_a_malformed_line_gets_an_error_and_the_next_an_answer(self):
        lines = [b"", b"\xff\xfe", b"{", b"[]", b'{"op":[]}', b'{"op":"step"}', HELLO + b" 1"]
        lines += [b'{"op":"eval","fuel":-1,"command":{"stack":[],"focus":["NewA"]}}']
        lines += [request("type", '["Val",["Unit"]]', ',"type":["Int"]')]
        for focus in ["[]", '["Var"]', '["Var",1]', '["Unit"]', '["FillE",["NewA"],["1",-1]]']:
            lines += [request("step", focus), request("type", focus)]
        for value in ['["Hole",true]', '["Hole",1.5]', '["Ampar",[2,1],["Unit"],["Unit"]]']:
            lines += [request("eval", f'["Val",{value}]')]
        keys = [next(iter(json.loads(reply))) for reply in ask(*lines, HELLO)]
        self.assertEqual(keys, ["error"] * len(lines) + ["protocol"])

    def test_deep_program(self):
        depth = 20_000
        term = '["ToA",' * depth + '["Val",["Unit"]]' + "]" * depth
        type_ = '["Ampar",' * depth + '["Unit"]' + ',["Unit"]]' * depth
        value = '["Ampar",[],' * depth + '["Unit"]' + ',["Unit"]]' * depth
        replies = ask(request("eval", term), request("type", term, f',"type":{type_}'))
        self.assertEqual(replies, [f'{{"value":{value}}}', '{"typed":true}'])

    def test_huge_hole_name(self):
        def ampar(h):
            return f'["Ampar",[{h}],["Hole",{h}],["Dest",{h}]]'

        reply = ask(request("eval", f'["UpdA",["Val",{ampar("1" + "0" * 5000)}],"d",["Var","d"]]'))
        self.assertEqual(reply, [f'{{"value":{ampar("2" + "0" * 4999 + "1")}}}'])

    def test_benchmark_counts_steps(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "commands.jsonl"
            path.write_text('{"stack":[],"focus":["ToA",["NewA"]]}\n')
            output = subprocess.check_output([sys.executable, HERE / "bench.py", "steps", path, "0"])
        counts = json.loads(output)
        self.assertEqual((counts["programs"], counts["steps"]), (1, 4))


if __name__ == "__main__":
    unittest.main()
