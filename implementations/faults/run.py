"""Runs a faulty variant of the Python implementation behind the protocol."""

from __future__ import annotations

import argparse
import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

import checker_faults
import reduction_faults
from fault import CLEAN, StaleEdit

FAULTS = {fault.name: fault for fault in reduction_faults.FAULTS + checker_faults.FAULTS}


class EditedModules(MetaPathFinder, Loader):
    """Imports the edited modules from memory, so that no cached bytecode is read or written."""

    def __init__(self, sources: dict[str, str]) -> None:
        self.sources = sources

    def find_spec(self, fullname: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(fullname, self) if fullname in self.sources else None

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        exec(compile(self.sources[name], f"<edited {name}>", "exec"), vars(module))


def main() -> None:
    """Lists the variants, or serves one."""
    parser = argparse.ArgumentParser(description=__doc__)
    choice = parser.add_mutually_exclusive_group(required=True)
    choice.add_argument("name", nargs="?", choices=FAULTS, metavar="NAME", help="the variant to run")
    choice.add_argument("--list", action="store_true", help="print the names, one a line")
    choice.add_argument("--describe", action="store_true", help="print each name with what goes wrong")
    arguments = parser.parse_args()
    if arguments.name is None:
        for fault in FAULTS.values():
            print(f"{fault.name}: {fault.about}" if arguments.describe else fault.name)
        return
    try:
        sources = FAULTS[arguments.name].sources()
    except StaleEdit as error:
        parser.exit(2, f"{error}\n")
    sys.path.insert(0, str(CLEAN))
    sys.meta_path.insert(0, EditedModules(sources))
    import_module("deep").run(import_module("main").serve)


if __name__ == "__main__":
    main()
