"""calcsheets new."""

import argparse
from pathlib import Path

STARTERS = Path(__file__).with_name("starters")


def run(options: argparse.Namespace) -> int:
    for name in (options.type, "project"):
        print((STARTERS / f"{name}.toml").read_text(encoding="utf-8"), end="")
    return 0
