"""OR-Tools needs Microsoft's C++ runtime, which a fresh Windows lacks."""

import sys
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from domain.text import InputError, Template

_LIBRARY = "msvcp140.dll"

MISSING = Template(
    "cpp_runtime_missing",
    "the solver needs Microsoft's C++ runtime (MSVCP140.dll), and this PC lacks it. Run this, which needs no "
    'administrator: "{python}" -m pip install msvc-runtime. Or have '
    "https://aka.ms/vs/17/release/vc_redist.x64.exe installed. If paxplan came as a zip, extract it again.",
    "o cálculo precisa da biblioteca C++ da Microsoft (MSVCP140.dll), que falta neste computador. Rode este "
    'comando, que dispensa administrador: "{python}" -m pip install msvc-runtime. Ou peça que instalem '
    "https://aka.ms/vs/17/release/vc_redist.x64.exe. Se o paxplan veio em um zip, extraia-o de novo.",
)


def load_solver() -> None:
    """A thread that comes second waits for the first, so that no two load its libraries at once."""
    require_cpp_runtime()
    import_module("ortools.sat.python.cp_model")


def require_cpp_runtime() -> None:
    if sys.platform == "win32":
        import ctypes

        load_cpp_runtime(ctypes.WinDLL)


def load_cpp_runtime(load: Callable[[str], object]) -> None:
    """pip puts its copy at the root of the virtual environment, where Windows does not look."""
    for name in (str(Path(sys.prefix, _LIBRARY)), _LIBRARY):
        with suppress(OSError):
            load(name)
            return
    raise InputError(MISSING(python=sys.executable))
