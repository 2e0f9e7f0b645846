"""What a pip install needs of the PC: the C++ runtime, and a Python of 64 bits."""

import runpy
import struct
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from domain.text import InputError
from paxplan import pipeline, runtime
from paxplan.cli.app import run

ROOT = Path(__file__).resolve().parents[1]
BY_PIP = str(Path(sys.prefix, "msvcp140.dll"))


def load_where(*present):
    """The library that is loaded on a PC that has these."""
    loaded = []

    def load(name):
        if name not in present:
            raise FileNotFoundError(name)
        loaded.append(name)
        return name

    runtime.load_cpp_runtime(load)
    return loaded


def test_the_copy_that_pip_installed_comes_before_that_of_windows():
    assert load_where("msvcp140.dll") == ["msvcp140.dll"]
    assert load_where("msvcp140.dll", BY_PIP) == [BY_PIP]


def test_with_neither_the_cure_names_this_python():
    with pytest.raises(InputError) as caught:
        load_where()
    assert f'"{sys.executable}" -m pip install msvc-runtime' in str(caught.value)


def runtime_of(folder, minor):
    path = folder / f"14.{minor}.dll"
    path.write_bytes(b"MZ" + struct.pack("<IIHH", 0xFEEF04BD, 0x10000, minor, 14))
    return str(path)


def test_a_runtime_that_would_crash_the_solver_is_refused_by_its_version(tmp_path):
    runtime.load_cpp_runtime(lambda _: runtime_of(tmp_path, 40))
    with pytest.raises(InputError, match=r"14\.40 or later, and this PC has 14\.29"):
        runtime.load_cpp_runtime(lambda _: runtime_of(tmp_path, 29))


def failing_with(number):
    def load(*_):
        error = OSError()
        error.winerror = number
        raise error

    return load


@pytest.mark.parametrize("step", [runtime.load_cpp_runtime, runtime.load_libraries])
@pytest.mark.parametrize("number", [1260, 4551])
def test_a_dll_that_a_policy_blocks_is_a_matter_for_it_support(step, number):
    with pytest.raises(InputError, match=f"error {number}.*Ask IT support"):
        step(failing_with(number))


def test_a_dll_that_is_no_program_is_damage():
    with pytest.raises(InputError, match="missing or damaged"):
        runtime.load_libraries(failing_with(193))


def test_the_command_tells_it_and_writes_nothing(monkeypatch, tmp_path, capsys):
    monkeypatch.setattr(pipeline, "require_cpp_runtime", load_where)
    day = ROOT / "data" / "examples" / "exemplo.xlsx"
    assert run(["solve", str(day), "-o", str(tmp_path / "plano.txt"), "--lang", "pt"]) == 2
    assert "dispensa administrador" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_python_of_32_bits_is_refused_at_installation(monkeypatch):
    monkeypatch.setitem(sys.modules, "setuptools", SimpleNamespace(setup=pytest.fail))
    monkeypatch.setattr(sys, "maxsize", 2**31 - 1)
    with pytest.raises(SystemExit, match="64-bit Python"):
        runpy.run_path(str(ROOT / "setup.py"))
