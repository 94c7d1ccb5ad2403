"""Running Typst, the embedded engine."""

import json
import re
import sys
from itertools import pairwise
from pathlib import Path

from markupsafe import Markup

from calcsheets import parallel
from calcsheets.errors import EngineError
from calcsheets.render import direction, latex, templating, typst
from calcsheets.render.engines import workshop
from calcsheets.render.report import Documents, Report, arabic_font_folder

PART = 12
"""Typst needs some 10 MB for each sheet, so a package of more than this many is set in parts."""

_PROCESSES = 4
_JOB = [sys.executable, "-P", str(Path(__file__).with_name("typst_job.py"))]


def source(documents: Documents, sheets: list[Markup], part: bool = False) -> str:
    style = Markup(templating.style("calcsheets.typ", documents.report.templates))
    return documents.whole(style=style, sheets=sheets, part=part)


def run(report: Report, seconds: float) -> bytes:
    documents = Documents(report, "typ")
    sheets = documents.sheets
    in_parts = len(sheets) > PART
    parts = [source(documents, sheets[i : i + PART], True) for i in range(0, len(sheets) * in_parts, PART)]
    whole = "" if in_parts else source(documents, sheets)
    with workshop.opened(report.assets) as shop:
        if in_parts:
            whole = source(documents, _set_in_parts(shop, parts, report, seconds))
        _compile(shop, "sheet", whole, seconds, *["assembled"] * in_parts)
        return (shop.folder / "sheet.pdf").read_bytes()


def _set_in_parts(shop: workshop.Workshop, parts: list[str], report: Report, seconds: float) -> list[Markup]:
    """Set each part, and return each sheet as the markup that takes in its finished pages."""
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(min(parallel.cores(), _PROCESSES))
    try:
        printed = pool.map(lambda i: _compile(shop, f"part-{i}", parts[i], seconds, "pages"), range(len(parts)))
        starts = [json.loads(pages) for pages in parallel.shown(printed, len(parts), "Typesetting")]
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
    spans = [(i, range(*span)) for i, pages in enumerate(starts) for span in pairwise(pages)]
    sheets = []
    for number, (member, (part, pages)) in enumerate(zip(report.members, spans, strict=True), 1):
        marks = {pages[0]: f"#heading({typst.string(member.name)}) <sheet-{number}>"}
        sheets.append(
            Markup("\n".join(f'#set-page("part-{part}.pdf", {page})[{marks.get(page, "")}]' for page in pages))
        )
    return sheets


def _compile(shop: workshop.Workshop, name: str, text: str, seconds: float, *options: str) -> str:
    flags = [*options, f"fonts={arabic_font_folder()}"] if direction.has_rtl(text) else [*options]
    if latex.unprintable(re.sub("[\u0370-\u03ff\u200b\u2264\u2265]", "", text)):
        flags.append("foreign")
        text = "#set document(date: datetime.today())\n" + text
    (shop.folder / f"{name}.typ").write_text(text, encoding="utf-8")
    process = shop.start([*_JOB, f"{name}.typ", *flags])
    output, errors = workshop.finish(process, "typst", seconds)
    if missing := re.search(r'the text `"(.*?)"` could not be displayed', errors):
        raise EngineError(f'no font on this machine has "{missing[1]}". Install one that does, or change the text.')
    if process.returncode:
        raise EngineError(f"typst failed: {errors.strip().rpartition(chr(10))[2] or f'status {process.returncode}'}")
    return output
