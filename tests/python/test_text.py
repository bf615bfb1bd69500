# SPDX-License-Identifier: GPL-3.0-or-later
"""A text grid gives the same result however it is spelled, or a message that names the cause."""

from pathlib import Path

import numpy as np
import pytest

from shapes import Ball, assert_curvature

DISC = Ball(2)
OPTIONS = "a.txt --spacing 0.09,0.11"


def grid(separator=",", form="{:.9e}".format, values=DISC.phi):
    return "".join(separator.join(map(form, row)) + "\n" for row in values)


def labelled(top, side):
    rows = zip(side, grid().splitlines(True), strict=True)
    return f",{','.join(map(str, top))}\n" + "".join(f"{label},{row}" for label, row in rows)


SPELLINGS = {
    **{f"separator {s!r}": grid(s) for s in (",", ", ", ";", "\t", " ", "   ", "|")},
    **{f"decimal commas, {s!r}": grid(s).replace(".", ",") for s in (";", "\t", " ")},
    **{f"line end {end!r}": grid().replace("\n", end) for end in ("\r\n", "\r", ",\n", "\n\n")},
    "quoted decimal commas": grid(",", '"{:.9f}"'.format).replace(".", ","),
    "fixed width": grid("", "{:17.9f}".format),
    "D exponents": grid(" ").replace("e", "D"),
    "minus signs": grid().replace("-", "\N{MINUS SIGN}"),
    "title": "Run 12, at t = 0.5; 38 x 31\n\n" + grid(),
    "title of few words": "step 12\n" + grid(" "),
    "padded title": "2024 results" + "," * 37 + "\n" + grid(),
    "size": "38 31\n" + grid(" "),
    "names": ",".join(f"c{n}" for n in range(38)) + "\n" + grid(),
    "units": ",".join("-" * 38) + "\n" + grid(),
    "remarks": grid().replace("\n", ",checked\n"),
    "comments": "# 1 2 3\n" + grid() + "# end",
    "empty rows": grid().replace("\n", "\n,,,\n", 3) + "\n \n",
    "empty column": "".join("," + row for row in grid().splitlines(True)),
    "pandas": labelled(range(38), range(31)),
    "pandas without an index": ",".join(map(str, range(38))) + "\n" + grid(),
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_spellings(command, name):
    Path("a.txt").write_bytes(SPELLINGS[name].encode())
    assert_curvature(command.curvature(OPTIONS), DISC)


@pytest.mark.parametrize("title", ["", "Tröpfchen, µm\n"])
@pytest.mark.parametrize(
    "code", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp850"]
)
def test_encodings(command, code, title):
    Path("a.txt").write_bytes((title + grid()).encode(code))
    assert_curvature(command.curvature(OPTIONS), DISC)


def test_coordinates_along_the_top_and_side(command):
    Path("a.txt").write_text(labelled(DISC.position[0, :, 1], DISC.position[:, 0, 0]))
    assert_curvature(command.curvature("a.txt"), DISC)


@pytest.mark.parametrize("named", [False, True])
def test_a_line_for_each_node(command, ball, named):
    table = np.column_stack([ball.position.reshape(-1, ball.ndim)[:, ::-1], ball.phi.ravel()])
    np.random.default_rng(0).shuffle(table)
    header = " ".join([*"xyz"[: ball.ndim], "phi"]) if named else ""
    np.savetxt("a.txt", table, header=header)
    assert_curvature(command.curvature("a.txt"), ball)
    np.savetxt("a.txt", table[1:], header=header)
    command.refuses("a.txt", "not each node of a grid once")


@pytest.mark.parametrize("cell", ["", "NaN", "#N/A", "#DIV/0!"])
def test_missing_values(command, cell):
    Path("a.txt").write_text(cell + "," + grid().partition(",")[2])
    assert_curvature(command.curvature(OPTIONS), DISC)
    assert "1 missing" in command.out


def test_slips_are_named(command):
    Path("a.txt").write_text("1.O," + grid().partition(",")[2])
    command.refuses("a.txt", "line 1, column 1: '1.O' is not a number")
    Path("a.txt").write_text("title\n" + grid().rpartition(",")[0])
    command.refuses("a.txt", "line 32 has 37 values, but most lines have 38")
    Path("a.txt").write_text(grid("\n"))
    command.refuses("a.txt", "no rows of several numbers")
    Path("a.txt").write_text(grid())
    command.refuses("a.txt --max-size 1e-4", "as text", "over the limit")


def test_ambiguous_commas(command):
    Path("a.txt").write_text(grid(",", "{:.4f}".format).replace(".", ","))
    command.refuses("a.txt", "both decimal marks and separators")
    Path("a.txt").write_text(grid(";", "{:.3f}".format, DISC.phi + 5).replace(".", ","))
    command.refuses("a.txt", "may mean", "--decimal comma")
    command.refuses("a.txt --decimal comma", f"runs from {DISC.phi.min() + 5:.2f}")
    command.refuses("a.txt --decimal point", f"runs from {1000 * (DISC.phi.min() + 5):.0f}")
