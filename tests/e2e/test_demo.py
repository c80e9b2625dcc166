"""scripts/demo, run as a user would."""

from contextlib import contextmanager
from pathlib import Path
import re
import signal
import socket
import subprocess

from playwright.sync_api import expect
import pytest

from tests.e2e.studio.support import Studio
from tests.engine.bridge.pico.repl_board import USERS_PROGRAM, ReplBoard
from tools.demo.check import Check
from tools.instance.chains import add_chain
from tools.instance.controllers import Controllers
from tools.instance.process import INTEGRATION, ROOT

DEMO = ROOT / "scripts/demo"


def run_demo(*flags, typed=""):
    return subprocess.run(
        [DEMO, *flags],
        input=typed,
        capture_output=True,
        text=True,
        check=False,
    )


@contextmanager
def running_demo(*flags, typed=""):
    """Yield the process and what it printed, up to its address."""
    with subprocess.Popen(
        [DEMO, *flags], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as demo:
        try:
            demo.stdin.write(typed)
            demo.stdin.close()
            printed = ""
            while "http://" not in printed:
                line = demo.stdout.readline()
                assert line, f"the demo ended after printing: {printed}"
                printed += line
            yield demo, printed
        finally:
            demo.terminate()
            demo.wait()


def test_check_passes():
    result = run_demo("--check")

    assert result.returncode == 0, result.stdout + result.stderr
    assert "ok      the chain goes dark\nThe check passed.\n" in result.stdout


def test_check_fails_when_the_chips_show_something_else(instance, capsys):
    chain = add_chain(instance, "Stairs", length=3)
    chain.set_options(color_order="GRB")

    assert not Check(chain, 3, patience=2).run()
    assert "the chips show 3 × 40ff00, not 3 × ff4000" in capsys.readouterr().out


def test_a_browser_drives_a_bridge_until_ctrl_c(browser, bridge):
    flags = ["--chip=tm1824", "--length=3", "--bridge=awa", f"--port={bridge.port}"]
    with running_demo(*flags, "--http-port=0") as (demo, printed):
        log = Path(re.search(r"log is (.+\.log)", printed)[1])
        assert log.exists()
        with browser.new_context(locale="en-US") as stranger:
            page = stranger.new_page()
            page.set_default_timeout(60_000)
            page.goto(re.search(r"http://\S+", printed)[0])
            for name in ("Stairs", "Cellar steps", "Panel"):
                expect(Studio(page).tile(name)).to_be_visible()
            page.locator("#sidebar-panel-pixel-chain").click()
            card = page.locator("pixel-chain-card")
            expect(card.get_by_role("slider", name="Stairs")).to_be_visible()
            for beside in ("Cellar steps", "Panel"):
                expect(card.get_by_text(beside, exact=True).first).to_be_visible()
            tiles = page.locator("hui-tile-card")
            expect(tiles).to_have_count(4)
            expect(page.locator("hui-error-card, hui-warning")).to_have_count(0)
            tiles.nth(2).locator("ha-tile-icon").click()
            bridge.wait_for_frame(
                lambda frame: (
                    [group != "00000000" for group in frame.groups(4)]
                    == [False, True, False]
                ),
                "the second group alone to light up",
            )

        demo.send_signal(signal.SIGINT)

        assert demo.wait() == 0
    assert not log.parent.exists()


@pytest.fixture
def pico(tmp_path):
    """MicroPython's unix port behind a pty, with a program of the user's."""
    board = ReplBoard(tmp_path)
    (board.flash / "main.py").write_text(USERS_PROGRAM)
    board.power_on()
    yield board
    board.close()


def test_a_pico_gets_no_byte_without_a_yes(pico):
    result = run_demo("--bridge=pico", f"--port={pico.path}", "--http-port=0")

    assert result.returncode == 1
    assert "not confirmed" in result.stderr
    assert pico.received == b""


def test_a_pico_gets_the_firmware_after_both_questions(pico):
    flags = ["--bridge=pico", f"--port={pico.path}", "--http-port=0"]
    with running_demo(*flags, typed="y\ny\n") as (_, printed):
        files = pico.files()

    assert printed.count("Go on? [y/N]") == 2
    assert files["main.py"] == (INTEGRATION / "firmware/main.py").read_bytes()
    assert USERS_PROGRAM.encode() in files.values()


def test_network_controllers_get_frames():
    with Controllers("artnet", 2, 6) as controllers:
        hosts = [f"--host={host}" for host in controllers.hosts]
        flags = ["--bridge=artnet", "--length=4", "--universe=0", "--http-port=0"]
        with running_demo(*flags, *hosts) as (_, printed):
            assert [each.shows for each in controllers.each] == [bytes(6)] * 2
    assert "Controller 2 of 2" in printed


def test_a_taken_http_port_is_refused():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run_demo(f"--http-port={taken.getsockname()[1]}")

    assert result.returncode == 1
    assert "address already in use. Choose another" in result.stderr


@pytest.mark.parametrize(
    ("flags", "error"),
    [
        ("--length 0", "'0' is not a whole number from 1 to 16384"),
        ("--length 2.5", "'2.5' is not a whole number"),
        ("--chip ws9999", "invalid choice: 'ws9999'"),
        ("--bridge awa", "--bridge awa needs --port"),
        ("--port board", "--port needs --bridge"),
        ("--baudrate 9600", "--baudrate is only for"),
        ("--bridge ddp", "--bridge ddp needs --host"),
        ("--host 127.0.0.1", "--host is only for"),
        ("--bridge ddp --host 127.0.0.1 --universe 0", "--universe is only for"),
        ("--check --bridge awa --port board", "needs --bridge virtual"),
    ],
)
def test_bad_flags_are_refused(flags, error):
    result = run_demo(*flags.split())

    assert result.returncode == 2
    assert error in result.stderr
