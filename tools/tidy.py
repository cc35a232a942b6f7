"""Runs clang-tidy on every unit of a configured build, and fails if a tracked C++ file is in none of them.

usage: tools/tidy.py BUILD_FOLDER JOBS
UNITS=pattern in the environment picks the units whose path matches.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# The compile commands hold GCC's warning options.
CLANG_TIDY = ["clang-tidy", "--quiet", "--extra-arg=-Wno-unknown-warning-option", "--extra-arg=-Wno-error"]


def sources_in(unit: Path) -> set[Path]:
    return {unit} | {Path(name) for name in re.findall(r'#include "(/.*\.cpp)"', unit.read_text())}


def is_clean(build: str, unit: Path) -> bool:
    command = [*CLANG_TIDY, "--config-file=.clang-tidy", "-p", build, str(unit)]
    outcome = subprocess.run(command, capture_output=True, text=True, check=False)
    if outcome.returncode != 0:
        print(outcome.stdout, outcome.stderr, flush=True)
    return outcome.returncode == 0


def main(build: str, jobs: int) -> int:
    commands = json.loads(Path(build, "compile_commands.json").read_text())
    units = sorted({Path(command["file"]) for command in commands})
    covered = {source.resolve() for unit in units for source in sources_in(unit)}
    tracked = subprocess.check_output(["git", "ls-files", "*.cpp"], text=True).splitlines()
    left_out = [name for name in tracked if Path(name).resolve() not in covered]
    for name in left_out:
        print(f"{name}: no target compiles this file, so clang-tidy cannot check it")
    units = [unit for unit in units if re.search(os.environ.get("UNITS", ""), str(unit))]
    with ThreadPoolExecutor(jobs) as pool:
        clean = list(pool.map(lambda unit: is_clean(build, unit), units))
    print(f"clang-tidy: {sum(clean)} of {len(clean)} units are clean")
    return 0 if all(clean) and not left_out else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], int(sys.argv[2])))
