"""The cells of an XLSX workbook."""

import io
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import IO, Any

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from advisor.files.sheets.cells import (
    HEADER_SEARCH_ROWS,
    MAX_COLUMNS,
    MAX_ROWS,
    NO_RESULT,
    MergedRange,
    Sheet,
    SheetLine,
    as_formatted,
    error_cell,
    library_errors,
    open_archive,
    sheet_line,
    too_many_rows,
    with_merges,
)
from advisor.files.text_files import MEGABYTE

_PREFIX = re.compile(rb"<(\w+:|)worksheet\b")
_FORMULA_WITHOUT_RESULT = re.compile(rb"(?:</f>|<f [^<>]*/>)(?:<v ?/>|<v></v>|</c>)")
_HIDDEN = rb"""[^<>]*\bhidden=["'](?:1|true)["'][^<>]*>"""
_HIDDEN_ROW, _HIDDEN_COLUMNS = re.compile(rb"<row\b" + _HIDDEN), re.compile(rb"<col\b" + _HIDDEN)
_MERGE = re.compile(rb"""<mergeCell [^<>]*ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")
_ROWS_AT_ONCE = 200


@dataclass
class _Outline:
    """What openpyxl does not tell of a sheet while it streams it."""

    last_row: int = 0  # with a value: formatting may run on for a million rows
    filled_rows: int = 0
    lacks_results: bool = False
    has_comments: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    spans: list[MergedRange] = field(default_factory=list)


def xlsx_sheets(data: bytes) -> list[Sheet]:
    @cache
    def workbook(*, results: bool) -> Any:
        return load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)

    def sheet_of(sheet: Any) -> Sheet:
        with archive.open(sheet._worksheet_path) as source:
            outline = _outline(source)
        # openpyxl shows a formula without a stored result as an empty cell, which would pass for "assume it".
        formulas = workbook(results=False)[sheet.title] if outline.lacks_results else None
        return Sheet(
            sheet.title,
            lambda: with_merges(_lines(sheet, formulas, outline), outline.spans),
            sheet.sheet_state != "visible",
            outline.hidden_columns,
            outline.has_comments,
        )

    with library_errors("XLSX"), open_archive(data) as archive:
        return [sheet_of(sheet) for sheet in workbook(results=True).worksheets]


def _blocks_of_rows(source: IO[bytes]) -> Iterator[bytes]:
    """The sheet's XML in pieces that split no row, without a namespace prefix."""
    rest, prefix = b"", None
    while block := source.read(MEGABYTE):
        block = rest + block
        if prefix is None:
            prefix = found[1] if (found := _PREFIX.search(block)) else b""
        if prefix:
            block = block.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
        cut = max(block.rfind(b"<row "), block.rfind(b"<row>"), 0)
        yield block[:cut]
        rest = block[cut:]
    yield rest


def _outline(source: IO[bytes]) -> _Outline:
    outline, rows_before = _Outline(), 0

    def row_number(block: bytes, start: int) -> int:
        tag = block[start : block.index(b">", start)]
        return _attribute(tag, b"r") or rows_before + block.count(b"</row>", 0, start) + 1

    for block in _blocks_of_rows(source):
        last_value = max(block.rfind(mark) for mark in (b"</v>", b"</is>", b"</f>"))
        if last_value >= 0 and (start := block.rfind(b"<row", 0, last_value)) >= 0:
            # Rows need not be numbered, and then only reading on to the end is safe.
            outline.last_row = _attribute(block[start : block.index(b">", start)], b"r") or 2**20
            outline.hidden_rows.update(row_number(block, row.start()) for row in _HIDDEN_ROW.finditer(block))
            outline.lacks_results |= bool(_FORMULA_WITHOUT_RESULT.search(block))
            outline.filled_rows += block.count(b"</c></row>")
        if outline.filled_rows > MAX_ROWS + HEADER_SEARCH_ROWS:
            raise too_many_rows()
        for tag in _HIDDEN_COLUMNS.findall(block):
            outline.hidden_columns.update(range(_attribute(tag, b"min") - 1, min(_attribute(tag, b"max"), MAX_COLUMNS)))
        for cells in _MERGE.findall(block):
            left, top, right, bottom = (bound or 1 for bound in range_boundaries(cells.decode()))
            outline.spans.append(MergedRange(top, bottom, left - 1, right - 1))
        outline.has_comments |= b"<legacyDrawing " in block
        rows_before += block.count(b"</row>")
    return outline


def _attribute(tag: bytes, name: bytes) -> int:
    found = re.search(rb"\s" + name + rb"""=["']([0-9]+)""", tag)
    return int(found[1]) if found else 0


def _lines(sheet: Any, formulas: Any, outline: _Outline) -> Iterator[SheetLine]:
    twins = _library_rows(formulas) if formulas else itertools.repeat(())
    rows = zip(range(1, outline.last_row + 1), _library_rows(sheet), twins, strict=False)
    while True:
        with library_errors("XLSX"):
            some = [_line(*row, outline) for row in itertools.islice(rows, _ROWS_AT_ONCE)]
        if not some:
            return
        yield from some


def _library_rows(sheet: Any) -> Any:
    sheet.reset_dimensions()  # some programs write a wrong size, which would cut the table short
    return sheet.iter_rows()


def _line(number: int, cells: Any, formulas: Any, outline: _Outline) -> SheetLine:
    values = [_value(cell, formula) for cell, formula in itertools.zip_longest(cells, formulas)]
    struck = [bool(cell.font and cell.font.strike) for cell in cells if cell.value is not None]
    return sheet_line(number, values, number in outline.hidden_rows, struck)


def _value(cell: Any, formula: Any) -> Any:
    if cell.value is None:
        lacks_result = formula is not None and formula.data_type == "f" and cell.data_type not in ("s", "str")
        return NO_RESULT if lacks_result else None
    if cell.data_type == "e":
        return error_cell(cell.value)
    if isinstance(cell.value, int | float) and not isinstance(cell.value, bool):
        return as_formatted(cell.value, cell.number_format or "")
    return cell.value
