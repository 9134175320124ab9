#!/usr/bin/env python3
"""Checks that each folder includes only itself and those above it in docs/architecture.md."""

import re
import sys

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def folder_of(path, folders):
    """The longest of the listed folders that holds the path, or None."""
    return max((each for each in folders if path.startswith(each + "/")), key=len, default=None)


def main():
    table = (ROOT / "docs" / "architecture.md").read_text()
    folders = re.findall(r"^\| `((?:core|widgets|app)(?:/\w+)?)` \|", table, re.MULTILINE)
    # Being above is not enough for these.
    apart = {
        "core/edit": {"core/solution", "core/explain", "core/solve", "core/check", "core/fields"},
    }
    faults = []
    for top in ("core", "widgets", "app"):
        for file in sorted([*(ROOT / top).rglob("*.h"), *(ROOT / top).rglob("*.cpp")]):
            name = file.relative_to(ROOT).as_posix()
            own = folder_of(name, folders)
            if own is None:
                faults.append(f"{name}: its folder is not in the table")
                continue
            allowed = set(folders[: folders.index(own) + 1]) - apart.get(own, set())
            for included in re.findall(r'^#include "(.+\.h)"', file.read_text(), re.MULTILINE):
                if folder_of(included, folders) not in allowed:
                    faults.append(f"{name}: {own} may not include {included}")
    print("\n".join(faults) or f"The {len(folders)} folders are in order.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
