"""Stream the cells of a CSV or XLSX file, a row at a time."""

import csv
import datetime
import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from advisor.errors import InputError
from advisor.reading.text_files import MEGABYTE, encoding_of, read_bytes

MAX_TABLE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 300 * MEGABYTE
MAX_ROWS = 200_000
MAX_COLUMNS = 500
HEADER_SEARCH_ROWS = 50

_DELIMITERS = ",;\t|"
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?[,;\s]*', re.IGNORECASE)
_OLD_OFFICE_MARK = b"\xd0\xcf\x11\xe0"
_EXCEL_LAST_ROW = 1_048_576

NumberedCells = tuple[int, list[Any]]


@dataclass(frozen=True, slots=True)
class BadCell:
    """A cell that holds no usable value, and why."""

    problem: str


@dataclass(frozen=True, slots=True)
class Sheet:
    rows: Iterator[NumberedCells]
    delimiter: str = ""  # none in a workbook


def read_sheets(path: Path, count_keys: Callable[[list[Any]], int]) -> Iterator[Sheet]:
    """Each visible sheet. `count_keys` says how much a row looks like a header, which settles a CSV's delimiter."""
    data = read_bytes(path, MAX_TABLE_BYTES)
    if data.startswith(_OLD_OFFICE_MARK):
        raise InputError("this is an old or password-protected workbook. Save it as plain XLSX or CSV.")
    if data.startswith(b"PK\x03\x04"):
        yield from _workbook_sheets(data)
    else:
        yield _text_sheet(data, encoding_of(data, str(path)), count_keys)


def too_many_rows() -> InputError:
    return InputError(f"the table has more than the limit of {MAX_ROWS:,} rows. Split it.")


def _lines(data: bytes, encoding: str) -> Iterator[str]:
    # Universal newlines would make two lines of the \r\r\n that some exporters write; that costs only a blank row.
    for line in io.TextIOWrapper(io.BytesIO(data), encoding):
        yield line.lstrip("\ufeff").rstrip("\x1a")


def _text_sheet(data: bytes, encoding: str, count_keys: Callable[[list[Any]], int]) -> Sheet:
    filled = (line for line in _lines(data, encoding) if line.strip(_DELIMITERS + " \n"))
    top = [line[:10_000] for line in itertools.islice(filled, HEADER_SEARCH_ROWS)]
    if (
        len(top) + sum(1 for _ in itertools.islice(filled, MAX_ROWS + HEADER_SEARCH_ROWS))
        > MAX_ROWS + HEADER_SEARCH_ROWS
    ):
        raise too_many_rows()

    def keys_found(delimiter: str) -> int:
        return max((count_keys(next(csv.reader([line], delimiter=delimiter), [])) for line in top), default=0)

    declared = _DECLARED_DELIMITER.fullmatch(top[0]) if top else None
    delimiter = declared[1] if declared and declared[1] != '"' else max(_DELIMITERS, key=keys_found)
    return Sheet(_text_rows(_lines(data, encoding), delimiter), delimiter)


def _text_rows(lines: Iterator[str], delimiter: str) -> Iterator[NumberedCells]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ")
    while True:
        line = reader.line_num + 1
        try:
            cells: list[Any] = next(reader)
        except StopIteration:
            return
        except csv.Error:
            raise InputError("a cell is too long. Look for a quotation mark that is never closed.", line=line) from None
        if reader.line_num > line:
            cells = [_unless_runaway(cell, delimiter, len(cells), reader.line_num) for cell in cells]
        yield line, cells


def _unless_runaway(cell: str, delimiter: str, width: int, last_line: int) -> str | BadCell:
    """An unclosed quotation mark swallows the rows below it, which would otherwise vanish without a word."""
    later_lines = cell.split("\n")[1:]
    if ":" not in cell and any(line.count(delimiter) >= max(width - 1, 2) for line in later_lines):
        return BadCell(f"a quotation mark is not closed, so the rows down to line {last_line} were not read. Close it.")
    return cell


def _workbook_sheets(data: bytes) -> Iterator[Sheet]:
    values, formulas = _open_workbook(data, cached=True), _open_workbook(data, cached=False)
    try:
        for sheet, twin in zip(values.worksheets, formulas.worksheets, strict=True):
            if sheet.sheet_state == "visible":
                yield Sheet(_workbook_rows(sheet, twin if _has_bare_formulas(sheet) else None))
    finally:
        values.close()
        formulas.close()


def _damaged() -> InputError:
    return InputError("this is not a readable XLSX workbook. Save it again as XLSX or CSV.")


def _open_workbook(data: bytes, *, cached: bool) -> Any:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked_bytes = sum(member.file_size for member in archive.infolist())
        if unpacked_bytes <= MAX_UNPACKED_BYTES:
            with warnings.catch_warnings(action="ignore"):
                return load_workbook(io.BytesIO(data), read_only=True, data_only=cached, keep_links=False)
    except Exception:  # openpyxl lets through whatever zipfile, zlib and the XML parser raise
        raise _damaged() from None
    raise InputError(f"the workbook unpacks to more than the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB. Split it.")


def _has_bare_formulas(sheet: Any) -> bool:
    """Whether some formula has no stored result: openpyxl shows such a cell as empty. Also enforces the row limit."""
    bare, rows, tail = False, 0, b""
    try:
        with sheet._get_source() as source:
            while block := source.read(MEGABYTE):
                bare = bare or bool(re.search(rb"(?:f>|<f [^>]*/>)(?:<v ?/>|<v></v>|</c>)", tail + block))
                rows += len(re.findall(rb"</(?:v|is)></c></row>", block))
                tail = block[-200:]
    except Exception:
        raise _damaged() from None
    if rows > MAX_ROWS + HEADER_SEARCH_ROWS:
        raise too_many_rows()
    return bare


def _workbook_rows(sheet: Any, formulas: Any) -> Iterator[NumberedCells]:
    twins = _raw_rows(formulas) if formulas else itertools.repeat(())
    for number, (row, twin) in enumerate(zip(_raw_rows(sheet), twins, strict=False), start=1):
        yield number, [_cell_value(cell, other) for cell, other in itertools.zip_longest(row, twin)]


def _raw_rows(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # some programs write a wrong size, which would cut the table short
    rows = sheet.iter_rows()
    for _ in range(_EXCEL_LAST_ROW):
        try:
            with warnings.catch_warnings(action="ignore"):
                row = next(rows, None)
        except Exception:
            raise _damaged() from None
        if row is None:
            return
        yield row


def _cell_value(cell: Any, formula: Any) -> Any:
    value = cell.value
    if value is None:
        if formula is not None and formula.data_type == "f" and cell.data_type not in ("s", "str"):
            return BadCell("the formula has no stored result. Open the workbook in a spreadsheet and save it.")
        return None
    if cell.data_type == "e":
        return BadCell(f"the cell shows the error {value}. Mend its formula.")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return value
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _with_format_unit(value, _number_format(cell))
    return value


def _number_format(cell: Any) -> str:
    try:
        return str(cell.number_format or "")
    except LookupError:
        raise _damaged() from None


def _with_format_unit(number: float, number_format: str) -> float | str:
    """The cell as its author sees it: 0.95 formatted as a percentage is 95 %, and 16 formatted 0 "in" is 16 in."""
    positive_format = number_format.split(";")[0]
    literal = "".join(quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', positive_format)).strip()
    if "%" in positive_format and "%" not in literal:
        return f"{number * 100:.12e} %"
    return f"{number:.15e} {literal}" if re.search(r"[^\W\d]|[%\"]", literal) else number
