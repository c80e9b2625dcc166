"""The benchmark still runs, at a hundredth of its size. No figure is judged."""

import pytest

from tools.bench.__main__ import main
from tools.bench.rig import open_rig
from tools.bench.rows import ROWS
from tools.bench.soak import soak
from tools.bench.table import Line, format_page, format_table


@pytest.fixture(scope="module")
def small_rig(browser):
    with open_rig(scale=0.01) as rig:
        rig.browser = browser
        yield rig


@pytest.fixture
def rig(small_rig):
    yield small_rig
    small_rig.clear()


@pytest.mark.parametrize("name", ROWS)
def test_each_row_gives_figures_and_a_verdict(rig, name):
    lines = list(ROWS[name](rig))
    assert all(any(map(str.isdigit, line.measured)) for line in lines)
    assert all((line.met is None) == (not line.target) for line in lines)
    assert any(line.target for line in lines)
    assert all(line.met for line in lines if line.target == "all")


def test_the_soak_ends_with_the_right_colours(rig):
    assert list(soak(rig))[-1].measured == "4 of 4"


def test_the_table_shows_a_miss():
    lines = [Line("fast", "1 ms", "2 ms", True), Line("slow", "3 ms", "2 ms", False)]
    assert format_table([*lines, Line("note", "7")]).splitlines() == [
        "| what | measured | target | met |",
        "| ---- | -------- | ------ | --- |",
        "| fast | 1 ms     | 2 ms   | yes |",
        "| slow | 3 ms     | 2 ms   | NO  |",
        "| note | 7        |        |     |",
    ]


def test_an_unknown_row_is_refused_with_the_choices(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["--rows", "speed"])
    assert "latency" in capsys.readouterr().err


@pytest.mark.parametrize("flag", ["--ledfx", "--write"])
def test_a_wrong_path_is_refused_before_anything_is_measured(capsys, tmp_path, flag):
    with pytest.raises(SystemExit, match="2"):
        main([flag, str(tmp_path / "missing" / "file")])
    assert flag in capsys.readouterr().err.splitlines()[-1]


def test_the_page_names_the_machine_above_the_table():
    lines = [Line("fast", "1 ms", "2 ms", True)]
    head, _, table = format_page("2 cores", lines).partition("\n\n|")
    assert "2 cores" in head and f"|{table}" == f"{format_table(lines)}\n"
