"""A long run of the monkey, which does not always wait for the window to finish.

    python -m tests.benchmarks.monkey [SEED] [STEPS]

It goes through pytest, whose fixtures keep it from the user's folders and sound devices.
"""

import os
import sys

import pytest

from tests.support import ROOT

HASTE = 0.25


def main(seed="1", steps="5000"):
    os.environ["ENTONA_MONKEY"] = f"{seed} {steps} {HASTE}"
    return pytest.main(["-qs", "--tb=short", str(ROOT / "tests/editor/shell/test_monkey.py")])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
