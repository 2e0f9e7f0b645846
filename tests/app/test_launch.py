"""The command, as a process."""

import json
import shutil
import signal
import socket
import subprocess
import sys
import sysconfig
import threading
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from paxplan.app import instance, launch
from tests.app.running import ROOT, Running

EXAMPLE = ROOT / "data" / "examples" / "exemplo.xlsx"


def fetch(link, path, body=None):
    parts = urlsplit(link)
    url = f"http://{parts.netloc}/{parts.query.removeprefix('token=')}/{path}"
    request = Request(url, body and body.encode(), {"Content-Type": "application/json"})
    with build_opener(ProxyHandler({})).open(request, timeout=30) as response:
        return response.read().decode()


def test_a_second_start_opens_its_file_in_the_first_and_the_page_quits(tmp_path):
    with Running(tmp_path) as first, Running(tmp_path, EXAMPLE) as second:
        link, _, address = second.link.partition("#")
        assert (second.process.wait(30), link, urlsplit(link).hostname) == (0, first.link, "127.0.0.1")
        assert "Lido de exemplo.xlsx" in json.loads(fetch(link, f"screen?{address}"))["html"]
        secret = urlsplit(link).query.removeprefix("token=").encode()
        assert not any(secret in path.read_bytes() for path in first.data.rglob("*") if path.is_file())
        fetch(link, "quit", "{}")
        assert first.process.wait(30) == 0


def test_the_browser_opens_while_a_click_holds_the_console_on_a_drive_that_resolves_no_link(
    tmp_path, monkeypatch
):
    def refuse(*_, **__):
        raise OSError("Incorrect function")

    def held(_):
        raise SystemExit(opened.wait(10))

    opened = threading.Event()
    monkeypatch.setattr(instance, "user_state_path", lambda *_, **__: tmp_path / "state")
    monkeypatch.setattr(Path, "resolve", refuse)
    monkeypatch.setattr(launch, "_serve", lambda *_: "the link")
    monkeypatch.setattr(launch, "_quit_on_signals", lambda _: None)
    monkeypatch.setattr(launch.webbrowser, "open", lambda _: opened.set())
    asked = launch.Launch(
        data=tmp_path / "dados", port=0, browser=True, language="pt", file=None, field=None, config=None
    )
    with pytest.raises(SystemExit, match="True"):
        launch.launch(asked, held)


def test_after_a_kill_it_starts_again_with_a_fresh_secret(tmp_path):
    with Running(tmp_path) as first:
        first.kill()
    with Running(tmp_path, "--lang", "en") as second:
        assert urlsplit(second.link).query != urlsplit(first.link).query
        assert "Start from nothing" in fetch(second.link, "screen")


@pytest.mark.skipif(sys.platform == "win32", reason="one process cannot send Ctrl-C to just one other")
def test_ctrl_c_ends_it_quietly(tmp_path):
    with Running(tmp_path) as app:
        app.process.send_signal(signal.SIGINT)
        assert app.process.wait(30) == 0
        assert "Traceback" not in app.kill()


def test_a_port_in_use_and_a_bad_file_are_told(tmp_path):
    with (
        socket.create_server(("127.0.0.1", 0)) as taken,
        Running(tmp_path, "--port", taken.getsockname()[1]) as app,
    ):
        assert (app.process.wait(30), "--port 0" in app.said) == (2, True)
    with Running(tmp_path, tmp_path / "missing.xlsx") as app:
        assert (app.process.wait(30), "missing.xlsx" in app.said) == (2, True)


def test_the_other_commands_load_none_of_it():
    code = "import sys; from paxplan.cli.app import run; run(['--help']); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True
    ).stdout.split()
    assert "paxplan.cli.app" in loaded
    assert not {"paxplan.app", "flask", "waitress", "filelock"} & set(loaded)


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The project's wheel, built from a copy and installed in a folder of its own."""
    home = tmp_path_factory.mktemp("wheel")
    unwanted = shutil.ignore_patterns(".*", "node_modules", "build", "tests", "*.egg-info", "__pycache__")
    shutil.copytree(ROOT, home / "source", ignore=unwanted)
    pip = [sys.executable, "-m", "pip", "-q"]
    offline = ["--no-deps", "--no-index"]
    subprocess.run([*pip, "wheel", *offline, "--no-build-isolation", "-w", home, home / "source"], check=True)
    subprocess.run([*pip, "install", *offline, "--target", home / "site", *home.glob("*.whl")], check=True)
    return home / "site"


def test_it_runs_from_an_installed_wheel(installed, tmp_path, page, start):
    # Without `site`, an editable install cannot stand in for what the wheel lacks.
    paths = [str(installed), sysconfig.get_path("purelib")]
    code = f"import sys; sys.path[:0] = {paths!r}; from paxplan.cli import main; main()"
    page.goto(start(command=(sys.executable, "-I", "-S", "-c", code), cwd=tmp_path).link)
    page.get_by_role("button", name="Usar o exemplo").click()
    page.get_by_role("button", name="Planejar").click()
    page.get_by_text("Ótimo comprovado").wait_for()
    assert page.locator(".chart .leg").count() > 5
