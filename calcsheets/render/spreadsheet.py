"""Results as CSV and XLSX, one member a row, in which text stays text."""

import csv
import io
from collections.abc import Sequence
from typing import Any

_COLUMNS = ("name", "type", "section", "verdict", "utilisation", "governing", "warnings")


def _rows(records: Sequence[dict[str, Any]]) -> list[list[Any]]:
    names = list(dict.fromkeys(name for record in records for name in record["values"]))
    rows: list[list[Any]] = [[*_COLUMNS, *(f"{name} (N, mm)" for name in names)]]
    for record in records:
        verdict = "FAIL" if not record["ok"] else "No verdict" if record["utilisation"] is None else "PASS"
        cells = record | {"verdict": verdict, "warnings": " ".join(record["warnings"])}
        rows.append([*(cells[column] for column in _COLUMNS), *map(record["values"].get, names)])
    return rows


def as_csv(records: Sequence[dict[str, Any]]) -> bytes:
    """CSV has no types, so text that a spreadsheet would run as a formula gets an apostrophe."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell for cell in row]
        for row in _rows(records)
    )
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(records: Sequence[dict[str, Any]]) -> bytes:
    import openpyxl
    from openpyxl.cell import WriteOnlyCell

    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet("Results")
    sheet.freeze_panes = "B2"
    for letter, width in zip("ABCDEFG", (16, 14, 20, 11, 11, 20, 30), strict=True):
        sheet.column_dimensions[letter].width = width

    def as_text(value: str) -> Any:
        cell = WriteOnlyCell(sheet, value)
        cell.data_type = "s"
        return cell

    for row in _rows(records):
        sheet.append([as_text(cell) if isinstance(cell, str) else cell for cell in row])
    data = io.BytesIO()
    workbook.save(data)
    return data.getvalue()
