"""A script: compile one Typst file. In a process of its own it can be stopped, and its memory comes back.

Arguments: the file, then any of `fonts=FOLDER`, `foreign` (it needs the machine's fonts), `assembled` (it
takes in pages that are already set) and `pages`. With `pages` it prints the page on which each
sheet starts, and then the page after the last.
"""

import sys
from typing import Literal

import typst


def main(file: str, *options: str) -> None:
    foreign = "foreign" in options
    fonts = typst.Fonts(foreign, font_paths=[option[6:] for option in options if option.startswith("fonts=")])
    compiler = typst.Compiler(file, font_paths=fonts)
    # Typst prints an empty box for a letter that no font has, except in PDF/A, where it stops.
    standards: list[Literal["a-2b"]] = ["a-2b"] if foreign and "assembled" not in options else []
    try:
        compiler.compile(output=file.removesuffix("typ") + "pdf", pdf_tags=False, pdf_standards=standards)
        if "pages" in options:
            print(compiler.query("<pages>", field="value", one=True))
    except typst.TypstError as error:
        sys.exit(error.message)


if __name__ == "__main__":
    main(*sys.argv[1:])
