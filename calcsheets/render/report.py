"""The documents of one input file: LaTeX, a fragment, and Typst."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from markupsafe import Markup

from calcsheets import __version__, parallel
from calcsheets.errors import InputError
from calcsheets.inputs.project import Project
from calcsheets.members.member import Member
from calcsheets.render import adapter, direction, latex, lines, page, templating, typst
from calcsheets.render.page import Page
from calcsheets.render.prose import Prose
from calcsheets.render.writer import Writer

ARABIC_FONTS = ("Amiri-Regular.ttf", "Amiri-Bold.ttf")

_WRITERS: dict[str, type[Writer]] = {"tex": latex.Latex, "typ": typst.Typst}


def arabic_font_folder() -> Path:
    import fontpkg_amiri

    return Path(str(fontpkg_amiri.ROOT)) / "files"


def key(name: str) -> str:
    """A name as \\calcvalue takes it: without the characters that mean something to TeX."""
    return " ".join(re.sub(r"[^\w .+/()-]", "", name).split())


class Report:
    """One sheet, or a package of several. `assets` collects the pictures that its documents name."""

    def __init__(self, members: Sequence[Member], project: Project, stem: str, templates: Path | None = None) -> None:
        if templates and not templates.is_dir():
            raise InputError(f"{templates}: is not a folder of templates. Check its name.")
        self.members = members
        self.project = project
        self.stem = stem
        self.templates = templates
        self.assets: dict[str, bytes] = {}
        self.is_package = len(members) > 1

    @cached_property
    def tex(self) -> str:
        style = templating.style("calcsheets.sty", self.templates)
        # What follows the first %% comment serves only fragments.
        commands = re.sub(
            r"(?m)^\\(NeedsTeXFormat|ProvidesPackage|RequirePackage|endinput).*\n", "", style.split("\n%%")[0]
        )

        def assemble(preamble: str, body: str) -> Markup:
            return Markup(latex.document(self.project.paper, self.is_package, str(preamble), str(body)))

        return self._document("tex", "document.tex.j2", style=Markup(commands), assemble=assemble)

    @cached_property
    def fragment(self) -> str:
        return self._document("tex", "fragment.tex.j2", fragment=True)

    @cached_property
    def typst(self) -> str:
        return self._document(
            "typ", "document.typ.j2", style=Markup(templating.style("calcsheets.typ", self.templates))
        )

    def files_for(self, source: str) -> dict[str, bytes]:
        """The pictures and fonts that must lie beside a LaTeX file."""
        files = {name: data for name, data in self.assets.items() if name in source}
        if direction.has_rtl(source):
            files |= {name: (arabic_font_folder() / name).read_bytes() for name in ARABIC_FONTS}
        return files

    @cached_property
    def _only_page(self) -> Page:
        return Page(self.members[0], self.members[0].work(recording=True))

    def _document(self, format: str, name: str, fragment: bool = False, **names: Any) -> str:
        project = self.project
        writer = _WRITERS[format](project.lang)
        quote = latex.bookmark if format == "tex" else typst.string
        templates: templating.Templates = templating.Templates(
            writer,
            self.templates,
            version=Markup(__version__),
            project=project.fields,
            fields=page.title_fields(project),
            logo=templating.picture(project.logo, self.assets) if project.logo and not fragment else "",
            picture=lambda file: templating.picture((self.templates or Path()) / file, self.assets),
            lang=Markup(project.lang),
            paper=Markup(project.paper),
            rtl=writer.rtl,
            package=self.is_package and not fragment,
            fragment=fragment,
            stem=self.stem,
            key=lambda text: Markup(key(text)),
            plain=lambda text: Markup(quote(Prose(project.lang).text(text))),
            maths=lambda value: Markup(
                templates.writer.line(lines.of_quantity(value._replace(name=""), templates.writer.system))
            ),
            direction=Markup("rtl" if writer.rtl else "ltr"),
            base=f"sheet.{format}.j2",
        )

        def sheet(index: int) -> tuple[Markup, page.Overview, dict[str, bytes]]:
            member = self.members[index]
            shown = Page(member, member.work(recording=True)) if self.is_package else self._only_page
            templates.writer = _WRITERS[format](project.lang, member.given.get("units", "SI"))
            markup = templates.render(f"{member.type.name}.j2", page=shown, number=Markup(index + 1))
            return markup, page.overview(member, shown.sheet), self.assets

        adapter.load()
        sheets, overviews, assets = zip(*parallel.each(sheet, len(self.members), "Writing", 8), strict=True)
        for found in assets:
            self.assets.update(found)
        templates.writer = writer
        contents, failures = page.contents(overviews), page.contents(overviews, failures_only=True)
        return f"{templates.render(name, sheets=sheets, contents=contents, failures=failures, **names)}".rstrip() + "\n"
