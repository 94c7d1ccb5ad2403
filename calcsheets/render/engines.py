"""Running the PDF engines, each in a folder of its own that is thrown away."""

import os
import re
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from calcsheets.errors import EngineError, InputError
from calcsheets.inputs.project import ENGINES
from calcsheets.render import direction, latex
from calcsheets.render.report import Report, arabic_font_folder

TEX_ENGINES = ("pdflatex", "xelatex", "lualatex")

SECONDS = 90.0
SECONDS_PER_SHEET = 3.0
"""The time limit of one run of an engine."""


class Pdf(NamedTuple):
    """`notice` says why `auto` passed over the machine's TeX, if it did."""

    data: bytes
    engine: str
    notice: str = ""


def make(report: Report, engine: str) -> Pdf:
    if engine not in ENGINES:
        raise InputError(f'engine: must be one of {", ".join(ENGINES)}, not "{engine}".')
    seconds = SECONDS + SECONDS_PER_SHEET * len(report.members)
    if engine in TEX_ENGINES:
        if refusal := _refusal(engine, report.tex):
            raise EngineError(refusal)
        return Pdf(run_tex(engine, report.tex, report.files_for(report.tex), seconds)[0], engine)
    notice = ""
    if engine == "auto" and not _overrides_only(report, "typ"):
        tex = next((name for name in TEX_ENGINES if not _refusal(name, report.tex)), None)
        try:
            if tex:
                return Pdf(run_tex(tex, report.tex, report.files_for(report.tex), seconds)[0], tex)
        except EngineError as error:
            if report.templates and "not found" not in str(error):
                raise
            notice = str(error)
    if _overrides_only(report, "tex"):
        notice = f"{notice} The templates in {report.templates} are for LaTeX, so this PDF does not use them.".strip()
    return Pdf(_run_typst(report.typst, report.assets, seconds), "typst", notice)


def _overrides_only(report: Report, format: str) -> bool:
    names = [path.name for path in report.templates.iterdir()] if report.templates else []
    has = {
        "tex": any(n.endswith((".tex.j2", ".sty")) for n in names),
        "typ": any(n.endswith((".typ.j2", ".typ")) for n in names),
    }
    return has.pop(format) and not any(has.values())


def _refusal(engine: str, source: str) -> str:
    if engine == "pdflatex" and direction.has_rtl(source):
        return "pdflatex cannot join Arabic letters or set them right to left. Use --engine xelatex, typst or auto."
    if foreign := latex.unprintable(source):
        return f"the fonts of {engine} do not have {foreign[:10]}. Use --engine typst or auto."
    if shutil.which(engine) is None:
        return f"{engine} is not installed. Install it, or use --engine typst, which needs nothing."
    return ""


@contextmanager
def _workshop(files: Mapping[str, bytes]) -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="calcsheets-", ignore_cleanup_errors=True) as name:
            for file, data in files.items():
                Path(name, file).write_bytes(data)
            yield Path(name)
    except OSError as error:
        raise EngineError(f"the engine could not run in {tempfile.gettempdir()}: {error.strerror}.") from None


def run_tex(engine: str, source: str, files: Mapping[str, bytes], seconds: float = SECONDS) -> tuple[bytes, str]:
    """The PDF and the log. The first pass only counts the pages."""
    command = [engine, "-interaction=batchmode", "-halt-on-error", "-no-shell-escape"]
    draft = "-no-pdf" if engine == "xelatex" else "-draftmode"
    with _workshop({**files, "sheet.tex": source.encode()}) as folder:
        for options in ([draft], []):
            try:
                done = subprocess.run(
                    [*command, *options, "sheet.tex"],
                    cwd=folder,
                    env=os.environ | {"max_print_line": "1000"},
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    timeout=seconds,
                )
            except subprocess.TimeoutExpired:
                raise EngineError(f"{engine} did not finish in {seconds:g} s. Try --engine typst.") from None
            log = (folder / "sheet.log").read_text("utf-8", "replace") if (folder / "sheet.log").exists() else ""
            fault = re.search(r"(?m)^(?:! |(?=Missing character))(.*)(?:[\s\S]{0,600}?^(l\.\d+.*))?", log)
            if done.returncode or fault:
                cause = " ".join(filter(None, fault.groups())) if fault else f"it ended with status {done.returncode}"
                raise EngineError(f"{engine} failed: {cause.strip().rstrip('.')}. --engine typst needs no TeX.")
        return (folder / "sheet.pdf").read_bytes(), log


def _run_typst(source: str, files: Mapping[str, bytes], seconds: float) -> bytes:
    import typst

    # Typst prints an empty box for a letter that no font has, except in PDF/A, where it stops.
    foreign = bool(latex.unprintable(re.sub("[\u0370-\u03ff\u200b\u2264\u2265]", "", source)))
    folders = [str(arabic_font_folder())] if direction.has_rtl(source) else []
    outcome: list[bytes | Exception] = []

    def compile_in(folder: Path) -> None:
        try:
            fonts = typst.Fonts(include_system_fonts=foreign, font_paths=list(folders))
            main = str(folder / "sheet.typ")
            outcome.append(
                typst.compile(main, font_paths=fonts, pdf_tags=False, pdf_standards=["a-2b"] if foreign else [])
            )
        except Exception as error:
            outcome.append(error)

    dated = "#set document(date: datetime.today())\n" if foreign else ""
    with _workshop({**files, "sheet.typ": (dated + source).encode()}) as folder:
        worker = threading.Thread(target=compile_in, args=(folder,), daemon=True)
        worker.start()
        worker.join(seconds)
    if not outcome:
        raise EngineError(f"typst did not finish in {seconds:g} s. Split the file, or use --separate.")
    if isinstance(outcome[0], bytes):
        return outcome[0]
    if missing := re.search(r'the text `"(.*?)"` could not be displayed', str(outcome[0])):
        raise EngineError(f'no font on this machine has "{missing[1]}". Install one that does, or change the text.')
    raise EngineError(f"typst failed: {str(outcome[0]).splitlines()[0]}")
