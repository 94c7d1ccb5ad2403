"""A folder for an engine to work in, and its processes, none of which outlive the work."""

import os
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from calcsheets.errors import EngineError


class Workshop:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.processes: list[subprocess.Popen[bytes]] = []

    def start(self, command: Sequence[str]) -> subprocess.Popen[bytes]:
        pipes = subprocess.PIPE
        environment = os.environ | {"max_print_line": "1000"}
        process = subprocess.Popen(command, cwd=self.folder, env=environment, stdin=pipes, stdout=pipes, stderr=pipes)
        self.processes.append(process)
        return process


def finish(process: subprocess.Popen[bytes], engine: str, seconds: float) -> tuple[str, str]:
    """Give a process the one line of input that it may be waiting for, and return its output and its errors."""
    try:
        output, errors = process.communicate(b"\n", seconds)
    except subprocess.TimeoutExpired:
        raise EngineError(f"{engine} did not finish in {seconds:g} s. Try another --engine, or --separate.") from None
    return output.decode("utf-8", "replace"), errors.decode("utf-8", "replace")


@contextmanager
def opened(files: Mapping[str, bytes]) -> Iterator[Workshop]:
    try:
        with tempfile.TemporaryDirectory(prefix="calcsheets-", ignore_cleanup_errors=True) as name:
            workshop = Workshop(Path(name))
            try:
                for file, data in files.items():
                    (workshop.folder / file).write_bytes(data)
                yield workshop
            finally:
                for process in workshop.processes:
                    with process:
                        process.kill()
    except OSError as error:
        raise EngineError(f"the engine could not run in the temporary folder: {error.strerror}.") from None
