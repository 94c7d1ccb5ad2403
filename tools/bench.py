"""Time whole processes beside the hand-scripted baseline. docs/speed.md gives the method."""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from calcsheets.sections import catalogue

CALCSHEETS = str(Path(sys.executable).with_name("calcsheets"))

Command = list[str]


def _memory(pid: int) -> float:
    """The resident MB of a process and all its descendants, from Linux's /proc."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        children = [
            int(child)
            for task in Path(f"/proc/{pid}/task").iterdir()
            for child in (task / "children").read_text().split()
        ]
    except OSError:
        return 0.0
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**20 + sum(map(_memory, children))


def run(command: Command, watch: bool = False) -> float:
    """The seconds that a command takes, writing into an empty folder; or with `watch`, its peak memory."""
    with tempfile.TemporaryDirectory() as folder:
        start, peak = time.perf_counter(), 0.0
        process = subprocess.Popen([part.replace("{out}", folder) for part in command], stdout=subprocess.DEVNULL)
        while watch and process.poll() is None:
            peak = max(peak, _memory(process.pid))
            time.sleep(0.005)
        if process.wait() not in ((0, 1) if "check" in command else (0,)):
            sys.exit(f"{' '.join(command)} failed")
        return peak if watch else time.perf_counter() - start


def compare(work: str, command: Command, other: Command, limit: float, pairs: int) -> tuple[float, bool]:
    """Print the median ratio of paired runs. A first pair warms the caches and measures the memory."""
    memory = run(command, watch=True)
    run(other)
    runs = [(run(command), run(other)) for _ in range(pairs)]
    ratio = statistics.median(ours / theirs for ours, theirs in runs)
    seconds, against = map(statistics.median, zip(*runs, strict=True))
    met = ratio <= limit and memory <= 1024
    cells = [work, f"{seconds:.2f} s", f"{against:.2f} s", f"{ratio:.2f}", f"{limit:g}", f"{memory:.0f} MB"]
    print(f"| {' | '.join(cells)} |{'' if met else ' MISSED'}")
    return seconds, met


def columns(path: Path, count: int) -> str:
    """Write a file of columns that all differ."""
    draw = random.Random(count)
    sections = [section.name for family in ("UB", "UC", "HEA", "HEB", "IPE") for section in catalogue.sections(family)]
    path.write_text(
        "".join(
            f'[[member]]\ntype = "compression"\nname = "C{number}"\nsection = "{draw.choice(sections)}"\n'
            f'grade = "{draw.choice(["S275", "S355"])}"\nannex = "UK"\nL = "{draw.randint(2000, 9000)} mm"\n'
            f'G_k = "{draw.randint(500, 9000) / 10} kN"\nQ_k = "{draw.randint(500, 9000) / 10} kN"\n'
            for number in range(count)
        )
    )
    return str(path)


def main(folder: Path, python: str) -> int:
    if not (folder / "baseline.py").exists():
        sys.exit(f"{folder} has no baseline.py. Name its folder: make bench BASELINE=FOLDER")
    baseline, column = [python, str(folder / "baseline.py"), "{out}"], str(folder / "column.toml")

    def build(file: str, engine: str) -> Command:
        return [CALCSHEETS, "build", file, "--engine", engine, "-o", "{out}"]

    def check(file: str) -> Command:
        return [CALCSHEETS, "check", file, "--json"]

    print("| Work | Time | Beside | Ratio | At most | Peak memory |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        package, few, many = (columns(Path(name, f"columns-{count}.toml"), count) for count in (200, 2000, 20_000))
        results = [
            compare("the column to PDF, embedded engine", build(column, "typst"), baseline, 0.45, 9),
            compare("the column to PDF, pdflatex", build(column, "pdflatex"), baseline, 0.9, 9),
            compare("`check` of the column", check(column), baseline, 0.15, 9),
            compare("`check` of 20,000 columns, beside 2,000", check(many), check(few), 11, 3),
            compare("a package of 200 columns, embedded engine", build(package, "typst"), baseline, 15, 3),
        ]
    print(f"\n`check` takes {results[3][0] / 20_000 * 1e6:.0f} µs a member, start-up, reading and JSON included.")
    return 0 if all(met for _seconds, met in results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2]))
