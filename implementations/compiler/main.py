"""A compiler for λd behind protocol 1, clean or with one planted fault."""

from __future__ import annotations

import argparse
from importlib import import_module

import eval_faults
import held_out_faults
import type_faults
from variant import StaleEdit

FAULTS = {fault.name: fault for fault in eval_faults.FAULTS + type_faults.FAULTS + held_out_faults.FAULTS}
KNOWN = ["copy-skips-closures", "closure-cached-by-code", "table-of-8-holes", "lax-branch-age-maximum"]
HELD_OUT = [fault.name for fault in held_out_faults.FAULTS]
TUNING = [name for name in FAULTS if name not in KNOWN and name not in HELD_OUT]
SETS = {"all": list(FAULTS), "known": KNOWN, "tuning": TUNING, "held-out": HELD_OUT}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--fault", metavar="NAME", help="serve with this fault")
    choice.add_argument("--list", nargs="?", const="all", choices=SETS, help="print the names in a set")
    choice.add_argument("--describe", nargs="?", const="all", choices=SETS, help="also say what goes wrong")
    arguments = parser.parse_args()
    if arguments.list or arguments.describe:
        for name in SETS[arguments.list or arguments.describe]:
            print(f"{name}: {FAULTS[name].about}" if arguments.describe else name)
        return
    if arguments.fault is not None:
        if arguments.fault not in FAULTS:
            parser.error(f"no fault is named {arguments.fault!r}; see --list")
        try:
            FAULTS[arguments.fault].install()
        except StaleEdit as error:
            parser.exit(2, f"{error}\n")
    import_module("server").serve()


if __name__ == "__main__":
    main()
