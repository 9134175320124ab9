#!/usr/bin/env python3
"""Runs clang-tidy on every unit of the build, or on those whose path holds one of the arguments.

Most of the time goes on Qt's headers, so the units of a target are checked as one. A target that
passed is remembered by the contents of all that it includes from this project.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "pathsmith-tidy"


def units_by_target(parts):
    """Keyed by name and by the flags that Clang needs: GCC's precompiled header is no use to it."""
    units = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        source = Path(entry["file"])
        if BUILD in source.parents and source.parent.name != "Unity":
            continue
        if any(part in str(source) for part in parts):
            words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
            flags = tuple(w for w in words if w.startswith(("-D", "-I", "-isystem", "-std", "-fPI")))
            target = re.search(r"CMakeFiles/(\w+)\.dir/", words[words.index("-o") + 1])[1]
            units.setdefault((target, flags), []).append(source)
    return units


def joined(name, units):
    path = BUILD / "tidy" / f"{name}.cxx"
    path.parent.mkdir(exist_ok=True)
    path.write_text("".join(f'#include "{unit}"\n' for unit in sorted(units)))
    return path


def included_files(source, found):
    if source not in found and source.is_file():
        found.add(source)
        for name in re.findall(r'^#include "(.+)"', source.read_text(), re.MULTILINE):
            included_files(ROOT / name, found)
    return found


def check(unit, flags, salt):
    files = included_files(unit, {ROOT / ".clang-tidy"})
    digest = hashlib.sha256(salt + " ".join(flags).replace(str(ROOT), "").encode())
    for path in sorted(files):
        digest.update(str(path.relative_to(ROOT)).encode() + path.read_bytes().replace(bytes(ROOT), b""))
    stamp = CACHE / digest.hexdigest()
    if stamp.exists():
        return ""

    own_code = f"^{re.escape(str(ROOT))}/(app|core|tests|widgets)/"
    # Warnings are the compiler's job; Clang's would be about GCC's standard library.
    command = [TIDY, "--quiet", f"--header-filter={own_code}", str(unit), "--", *flags, "-w"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        return result.stdout or result.stderr or f"{TIDY} failed on {unit}\n"
    stamp.touch()
    return ""


def main():
    # The largest go first, so that no core is left to finish one alone.
    targets = sorted(units_by_target(sys.argv[1:] or [""]).items(), key=lambda item: -len(item[1]))
    jobs = [(joined(f"{name}_{index}", units), flags) for index, ((name, flags), units) in enumerate(targets)]
    CACHE.mkdir(parents=True, exist_ok=True)
    salt = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout

    failures = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for report in pool.map(lambda job: check(*job, salt), jobs):
            print(report, end="", flush=True)
            failures += bool(report)
    print(f"clang-tidy: {len(jobs)} targets, {failures} with findings")
    return 1 if failures or not jobs else 0


if __name__ == "__main__":
    sys.exit(main())
