"""The Python implementation with a twist, which the first argument names."""

import itertools
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[4] / "implementations/python"))
import deep
import main
import reduction

TWIST = sys.argv[1]
COUNTER = itertools.count(1)
SEEN = set()


def write(text, stream=sys.stdout):
    stream.write(text)
    stream.flush()


def forever(text, stream=sys.stdout):
    while True:
        write(text * 1000, stream)


def nodes(data):
    if isinstance(data, (dict, list, tuple)):
        yield data
        for item in data.values() if isinstance(data, dict) else data:
            yield from nodes(item)


def leave_children():
    """One child stays in the process group, and one leaves the session. Both ignore SIGTERM."""
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    children = [subprocess.Popen(["sleep", "60"], start_new_session=leaves) for leaves in (False, True)]
    with open("pids", "a") as pids:
        print(os.getpid(), *(child.pid for child in children), file=pids)


def work_among_rivals():
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    rivals = [subprocess.Popen(["sh", "-c", "while :; do :; done"]) for _ in range(6)]
    started = time.thread_time()
    while time.thread_time() - started < 0.3:
        pass
    for rival in rivals:
        rival.kill()


# Each happens at a request that has `to` in it.
MISDEEDS = {
    "crash": lambda: os._exit(1),
    "segfault": lambda: os.kill(os.getpid(), signal.SIGSEGV),
    "quit": lambda: os._exit(0),
    "hang": lambda: time.sleep(60),
    "garbage": lambda: write("Segmentation fault\n"),
    "wrong-key": lambda: write('{"verdict":false}\n'),
    "error": lambda: write('{"error":"no such node"}\n'),
    "half-line": lambda: (write('{"typed":fal'), os._exit(0)),
    "stalled-line": lambda: (write('{"typed":fal'), time.sleep(60)),
    "endless-line": lambda: forever("[[[["),
    "stdout-flood": lambda: forever("tracing\n"),
    "stderr-flood": lambda: forever("tracing\n", sys.stderr),
    "two-replies": lambda: write('{"unsupported":"one"}\n{"unsupported":"two"}\n'),
}


def as_loosely_as_allowed(data):
    """Other hole names, in the opposite order, other variables, and no function bodies."""
    if isinstance(data, dict):
        return {key: as_loosely_as_allowed(item) for key, item in data.items()}
    if not isinstance(data, (list, tuple)) or not data:
        return data
    kind = data[0]
    if kind == "Fun":
        return ["Opaque"]
    if kind in ("Hole", "Dest"):
        return [kind, 10**400 - data[1]]
    if kind in ("Ampar", "OpenAmpar"):
        return [kind, sorted(10**400 - name for name in data[1]), *map(as_loosely_as_allowed, data[2:])]
    if kind in ("1", "w"):
        return data
    fields = [as_loosely_as_allowed(item) for item in data]
    if kind == "UpdA":
        fresh = f"fresh {next(COUNTER)}"
        fields[-2:] = fresh, reduction.substitute(fields[-1], fields[-2], ("Var", fresh))
    return fields


def reduce_once(request):
    """One reduction, and then the whole command as one term, up to the innermost open ampar."""
    stack, focus = main.read_command(request["command"])
    rule = "_Focus"
    while "ocus" in rule:
        taken = reduction.step(stack, focus)
        if taken is None:
            return {"command": None}
        rule, focus = taken
    while stack and stack[-1][0] != "OpenAmpar":
        _, focus = reduction.unfocus(stack.pop(), focus)
    return {"command": {"stack": stack, "focus": focus}, "rule": rule}


def answer(request):
    if request["op"] == "hello":
        return {
            "loose": {"protocol": 1, "name": "loose", "ops": ["eval", "step"], "extra": [1]},
            "reduce-only": {**main.HELLO, "ops": ["step"], "wants": {"reduce_only": True}},
        }.get(TWIST, main.HELLO)
    if TWIST == "skip":
        return {"unsupported": "not today"}
    if TWIST == "reduce-only":
        return reduce_once(request)
    if TWIST == "loose" and "fuel" in request:
        request["fuel"] //= 10
    if TWIST == "slow":
        time.sleep(60 if request["fuel"] > 20_000 else 0.1)
    if TWIST == "starved":
        work_among_rivals()
    if TWIST == "tired" and next(COUNTER) == 50:
        os._exit(9)
    reply = main.answer(request)
    if TWIST == "leaky":
        kinds = {
            node[0] for node in nodes(request) if isinstance(node, list) and node and isinstance(node[0], str)
        }
        if "FillP" in SEEN and "ToA" in kinds and reply.get("typed"):
            reply = {"typed": False}
        SEEN.update(kinds)
    if TWIST == "once" and not os.path.exists("crashed"):
        Path("crashed").touch()
        os._exit(9)
    if TWIST == "loose":
        return {**as_loosely_as_allowed(reply), "extra": None}
    if any(node[:1] == ["ToA"] for node in nodes(request) if isinstance(node, list)):
        if TWIST in MISDEEDS:
            write("last words\n", sys.stderr)
            MISDEEDS[TWIST]()
            return None
        if TWIST == "unstable" and "typed" in reply and next(COUNTER) % 2:
            return {"typed": not reply["typed"]}
    return reply


def serve():
    for line in sys.stdin:
        reply = answer(deep.loads(line))
        if reply is not None:
            write(deep.dumps(reply) + "\n")
    if "--leave-children" in sys.argv:
        time.sleep(60)


if "--leave-children" in sys.argv:
    leave_children()
if TWIST == "loose":
    # Names are fresh, but not those of the rules.
    above = reduction.above
    reduction.above = lambda *in_use: above(*in_use) + 1000 + next(COUNTER)
deep.run(serve)
