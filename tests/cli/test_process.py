"""What only a real process shows: signals, pipes and encodings."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.cli.conftest import LINE

ROOT = Path(__file__).resolve().parents[2]
posix_only = pytest.mark.skipif(os.name != "posix", reason="it needs POSIX signals")

# The real command, whose search does not end until it is stopped, however fast the machine.
ENDLESS = """
import time
from paxplan import cli, pipeline

def solve(day, options, on_improvement, stop, real=pipeline.solve):
    result = real(day, options, on_improvement, stop)
    give_up = time.monotonic() + 60
    while not stop.is_set() and time.monotonic() < give_up:
        time.sleep(0.01)
    return result

pipeline.solve = solve
cli.main()
"""


def start(*words, env=(), **streams):
    streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    variables = os.environ | {"PYTHONPATH": str(ROOT)} | dict(env)
    return subprocess.Popen([sys.executable, *words], env=variables, **streams)


def long_search():
    process = start("-c", ENDLESS, "solve", "day.json", "--stream", "--json")
    assert json.loads(process.stdout.readline())["final"] is False
    return process


def assert_stopped_with_its_plan(process):
    with process:
        lines, err = process.stdout.readlines(), process.stderr.read().decode()
    assert "Traceback" not in err, err
    last = json.loads(lines[-1])
    assert (last["final"], last["stopped"], process.returncode) == (True, True, 0)
    assert last["trips"][0]["line"] in Path("distribuicao.txt").read_text("utf-8")


@pytest.mark.parametrize("word", [b"sair\n", b"no\r\n Q \r\n"])
def test_a_word_on_a_pipe_stops_the_search(word):
    process = long_search()
    process.stdin.write(word)
    process.stdin.flush()
    assert_stopped_with_its_plan(process)


@posix_only
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_stops_the_search(number):
    process = long_search()
    process.send_signal(number)
    assert_stopped_with_its_plan(process)


def test_the_end_of_the_input_is_not_a_stop():
    out, _ = start("-m", "paxplan", "solve", "day.json", "--stream", "--json").communicate(b"")
    last = json.loads(out.splitlines()[-1])
    assert (last["stopped"], last["status"]) == (False, "optimal")


def test_the_plan_is_written_though_nobody_reads_the_output():
    with start("-m", "paxplan", "solve", "day.json", "--stream") as process:
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 0
    assert LINE in Path("distribuicao.txt").read_text("utf-8")


@pytest.mark.parametrize(
    ("encoding", "words"), [("ascii", "Opcoes"), ("cp850", "Opções"), ("cp437", "Opçoes")]
)
def test_an_old_console_gets_what_it_can_show(encoding, words):
    out, err = start(
        "-m", "paxplan", "--lang", "pt", "--help", env={"PYTHONIOENCODING": encoding}
    ).communicate()
    assert words in out.decode(encoding)
    assert err == b""


def test_help_loads_nothing_heavy():
    _, imports = start("-X", "importtime", "-m", "paxplan", "solve", "--help").communicate()
    assert b"click" in imports
    assert [
        name for name in (b"ortools", b"numpy", b"openpyxl", b"rich", b"preprocess") if name in imports
    ] == []
