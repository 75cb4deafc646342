"""A λd interpreter and type checker behind protocol 1: one JSON request a line, one reply a line."""

from __future__ import annotations

import sys
from typing import Any

import deep
from checker import is_annotated_source, is_typed
from reduction import evaluate, step
from syntax import Malformed, is_natural, read, read_command

HELLO: dict[str, object] = {
    "protocol": 1,
    "name": "python",
    "ops": ["type", "eval", "step"],
    "wants": {"annotations": True, "exact_names": True},
}


def answer(request: Any) -> dict[str, object]:
    """The reply to one request."""
    op = request.get("op") if isinstance(request, dict) else None
    if op == "hello":
        return HELLO
    if op == "eval":
        stack, focus = read_command(request.get("command"))
        if not is_natural(request.get("fuel")):
            raise Malformed('expected "fuel", a natural number')
        return evaluate(stack, focus, request["fuel"])
    if op == "step":
        stack, focus = read_command(request.get("command"))
        taken = step(stack, focus)
        if taken is None:
            return {"command": None}
        return {"command": {"stack": stack, "focus": taken[1]}, "rule": taken[0]}
    if op == "type":
        stack, focus = read_command(request.get("command"), annotated=True)
        expected = read("T", request["type"]) if "type" in request else None
        if stack or not is_annotated_source(focus):
            return {"unsupported": "only annotated source programs are typed"}
        return {"typed": is_typed(focus, expected)}
    raise Malformed('expected an object whose "op" is hello, type, eval or step')


def serve() -> None:
    """Answers each line of the standard input."""
    for line in sys.stdin.buffer:
        try:
            reply = deep.dumps(answer(deep.loads(line.decode())))
        except (Malformed, ValueError) as error:
            reply = deep.dumps({"error": str(error)})
        except RecursionError:
            reply = deep.dumps({"unsupported": "nested too deeply"})
        print(reply, flush=True)


if __name__ == "__main__":
    deep.run(serve)
