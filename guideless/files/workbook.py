"""Excel workbooks, as rows of text."""

import io
import warnings
import zipfile
from pathlib import Path

from guideless.errors import InputError
from guideless.files.text import LARGEST_TEXT, composed, read_bytes

MOST_CELLS = 5_000_000
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def is_workbook(path: Path) -> bool:
    return read_bytes(path, LARGEST_TEXT).startswith((b"PK\x03\x04", _OLD_EXCEL))


def read_sheets(path: Path) -> dict[str, list[list[str]]]:
    """The visible sheets. A formula gives the value that Excel last worked out."""
    import openpyxl  # slow to import, and most tables are text

    content = read_bytes(path, LARGEST_TEXT)
    if content.startswith(_OLD_EXCEL):
        raise InputError(f"{path}: is an .xls or a locked workbook; save it as .xlsx without a password")
    sheets: dict[str, list[list[str]]] = {}
    cells = 0
    try:
        if sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(content)).infolist()) > LARGEST_TEXT:
            raise InputError(f"{path}: unpacks to more than the limit of {LARGEST_TEXT >> 20} MiB")
        with warnings.catch_warnings(action="ignore"):
            workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            for sheet in (each for each in workbook.worksheets if each.sheet_state == "visible"):
                sheet.reset_dimensions()  # Some exporters state too few rows.
                rows = sheets[sheet.title] = []
                for values in sheet.iter_rows(values_only=True):
                    cells += len(values) + 1
                    if cells > MOST_CELLS:
                        raise InputError(f"{path}: over the limit of {MOST_CELLS:,} cells")
                    rows.append([_text(value) for value in values])
    except InputError:
        raise
    except Exception as error:  # openpyxl raises whatever it runs into
        raise InputError(f"{path}: not a valid .xlsx workbook ({error}); save it again") from None
    for rows in sheets.values():  # A note beside the table is an extra column without a name.
        width = max(map(len, rows), default=0)
        if width * len(rows) > MOST_CELLS:
            raise InputError(f"{path}: over the limit of {MOST_CELLS:,} cells")
        for row in rows:
            row += [""] * (width - len(row))
    return sheets


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else composed(str(value).strip())
