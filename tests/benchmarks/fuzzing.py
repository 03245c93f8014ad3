"""A long run of the fuzzer. Each kind of failure is printed once, and its input is kept.

python -m tests.benchmarks.fuzzing --seconds 10 --seed 1 --keep found [PART_OF_A_NAME ...]
"""

import argparse
import re
import tempfile
import time
from pathlib import Path

import platformdirs

from tests.fuzz import failures
from tests.fuzz_targets import TARGETS

BATCH = 20


def fuzz(name, folder, options):
    """The number of inputs, and of kinds of failure."""
    platformdirs.user_data_path = lambda *_, **__: folder / "data"
    platformdirs.user_config_path = lambda *_, **__: folder / "config"
    target, kinds = TARGETS[name](folder), set()
    stop = time.process_time() + options.seconds
    batch = 0
    while time.process_time() < stop:
        batch += 1
        for fault, data in failures(target, f"{options.seed} {name} {batch}", BATCH, options.cap):
            if (kind := re.split("[:] ", fault)[0]) not in kinds:
                kinds.add(kind)
                kept = options.keep / f"{re.sub(r'[^a-z0-9]+', '-', name)}-{len(kinds)}"
                kept.parent.mkdir(parents=True, exist_ok=True)
                kept.write_bytes(data)
                print(f"{kept.name}: {fault}", flush=True)
    return batch * BATCH, len(kinds)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=[""])
    parser.add_argument("--seconds", type=float, default=10, help="of CPU time for each reader")
    parser.add_argument("--cap", type=float, default=3, help="seconds of CPU time for an input")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--keep", type=Path, default=Path(tempfile.gettempdir(), "entona-fuzzing"))
    options, totals = parser.parse_args(), []
    for name in (name for name in TARGETS if any(part in name for part in options.names)):
        with tempfile.TemporaryDirectory() as folder:
            totals.append(fuzz(name, Path(folder), options))
    inputs, kinds = map(sum, zip(*totals, strict=True))
    print(f"{inputs:,} inputs to {len(totals)} readers: {kinds} kinds of failure")
    return bool(kinds)


if __name__ == "__main__":
    raise SystemExit(main())
