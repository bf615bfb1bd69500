# SPDX-License-Identifier: GPL-3.0-or-later
"""From a text file's bytes to lines, and from a line to numbers, however they are spelled."""

import codecs
import csv
import math
import re
from dataclasses import dataclass

from .source import Refusal

SEPARATORS = {";": "semicolons", "\t": "tabs", "|": "bars", ",": "commas", " ": "spaces"}

# The last two are a spreadsheet's errors, such as #DIV/0!.
_MISSING = re.compile(r"|n/?a|null|none|#n/a|#[a-z/0]+[!?]", re.IGNORECASE)
_PLAIN = str.maketrans("dD\N{MINUS SIGN}\N{EN DASH}", "ee--", "'\N{RIGHT SINGLE QUOTATION MARK}")
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9]\d{0,2}([,\s]\d{3})+(\.\d*)?"),
    ",": re.compile(r"[-+]?[1-9]\d{0,2}([.\s]\d{3})+(,\d*)?"),
}
# Fortran drops the letter from an exponent of three digits.
_BARE_EXPONENT = re.compile(r"([-+]?\d*\.\d+)([-+]\d{3})")


def decode(data: bytes) -> tuple[str, str]:
    """The text and its encoding. Digits are alike in all 8-bit code pages, so any one serves."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif data[1:4096:2].count(0) > len(data[:4096]) / 3:
        encoding = "utf-16-le"
    elif data[0:4096:2].count(0) > len(data[:4096]) / 3:
        encoding = "utf-16-be"
    else:
        encoding = "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text, encoding = data.decode("cp1252", "replace"), "an 8-bit code page"
    text = text.replace("\N{BYTE ORDER MARK}", "").rstrip("\0\x1a")
    if re.search("[\0-\x08\x0e-\x19]", text[:4096]):
        raise Refusal(
            "it is not text, NumPy, HDF5, VTK, MetaImage, TIFF or MATLAB; "
            "for raw numbers, use the program field-curvature"
        )
    return text, encoding


@dataclass(frozen=True)
class Dialect:
    separator: str
    decimal: str

    def split(self, line: str) -> list[str]:
        if self.separator == " ":
            return re.findall(r'"[^"]*"|\S+', line) if '"' in line else line.split()
        return next(csv.reader([line], delimiter=self.separator, skipinitialspace=True))

    def number(self, cell: str) -> float | None:
        """NaN for a missing value, and None for what is no number."""
        cell = cell.strip().strip('"')
        if _MISSING.fullmatch(cell):
            return math.nan
        cell = cell.translate(_PLAIN)
        if grouped := _GROUPED[self.decimal].fullmatch(cell):
            cell = cell.replace(grouped[1][0], "")
        if "_" in cell or (self.decimal == "," and "." in cell):
            return None
        cell = cell.replace(self.decimal, ".")
        try:
            return float(cell)
        except ValueError:
            bare = _BARE_EXPONENT.fullmatch(cell)
            return float(f"{bare[1]}e{bare[2]}") if bare else None

    def numbers(self, line: str) -> list[float | None]:
        cells = self.split(line)
        if "_" not in line and (self.decimal == "." or "." not in line):
            try:  # most lines need no more, and this is five times as fast
                return [float(cell.replace(self.decimal, ".")) for cell in cells]
            except ValueError:
                pass
        return [self.number(cell) for cell in cells]


def detect(sample: list[str], decimal: str | None) -> Dialect:
    """The dialect that makes the most of these lines rows of numbers."""
    marks = {"point": ".", "comma": ",", None: ".,"}[decimal]
    dialects = [Dialect(separator, mark) for separator in SEPARATORS for mark in marks]

    def merit(dialect: Dialect) -> tuple[int, int]:
        rows = [row for row in map(dialect.numbers, sample) if len(row) > 1]
        good = [sum(n is not None and not math.isnan(n) for n in row) for row in rows]
        bad = [row.count(None) for row in rows]
        return sum(g > max(b, 1) for g, b in zip(good, bad, strict=True)), -sum(bad)

    best = max(dialects, key=merit)
    if merit(best)[0] == 0:
        raise Refusal("it has no rows of several numbers; a grid needs a line for each of its rows")
    other = Dialect(best.separator, "," if best.decimal == "." else ".")
    if decimal is None and merit(other) == merit(best):
        for cell in (cell for line in sample for cell in best.split(line) if "," in cell):
            if None not in (readings := (best.number(cell), other.number(cell))):
                raise Refusal(
                    f"{cell.strip()!r} may mean {readings[0]:g} or {readings[1]:g}; "
                    "give --decimal point or --decimal comma"
                )
    if best.separator == "," and decimal != "point":
        _refuse_split_decimals([best.split(line) for line in sample])
    return best


def _refuse_split_decimals(rows: list[list[str]]) -> None:
    """In -0,25,1,05 the commas are both decimal marks and separators."""
    rows = [row for row in rows if len(row) > 3 and all(re.fullmatch(r"-?\d+", c) for c in row)]
    padded = any(re.match(r"0\d", cell) for row in rows for cell in row[1::2])
    signed = [any(cell[0] == "-" for row in rows for cell in row[start::2]) for start in (0, 1)]
    if padded or signed == [True, False]:
        raise Refusal(
            "its commas seem to be both decimal marks and separators; save it with another "
            "separator, or give --decimal point if these are whole numbers"
        )
