"""The builder's logic, on made-up wheels: no network and no Wine."""

import ast
import subprocess
import sys
import zipfile
from importlib.metadata import distributions
from pathlib import Path

import pytest

from bundling import build, wheels
from bundling.embeddable import Embeddable
from bundling.errors import BuildError
from bundling.licences import write_licence
from bundling.pins import pinned, unmet
from bundling.project import PACKAGES, PACKAGING, PYPROJECT, ROOT
from bundling.unused import is_unused

AMD64, X86, ARM64 = b"\x64\x86", b"\x4c\x01", b"\x64\xaa"


def embeddable(folder, minor=13, machine=AMD64):
    path = folder / "embeddable.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("python.exe", b"MZ".ljust(0x3C, b"\0") + b"\x40\0\0\0PE\0\0" + machine)
        for name in (f"python3{minor}._pth", "LICENSE.txt", "vcruntime140.dll", "sqlite3.dll"):
            archive.writestr(name, "of Python")
    return path


def wheel(library, name, files, needs=(), licence="LICENSE"):
    info = f"{name}-1.0.dist-info"
    metadata = f"Name: {name}\nVersion: 1.0\n" + "".join(f"Requires-Dist: {need}\n" for need in needs)
    content = dict.fromkeys([*files, f"{info}/{licence}"], f"of {name}") | {f"{info}/METADATA": metadata}
    for path, text in (content | {f"{info}/RECORD": "".join(f"{path},,\n" for path in content)}).items():
        (library / path).parent.mkdir(parents=True, exist_ok=True)
        (library / path).write_text(text)


@pytest.fixture
def bundle(tmp_path, monkeypatch):
    """Builds with pip replaced, and opens the zip."""

    def make(needs=("solver>=1",), licence="LICENSE"):
        def install(_specs, library, *_):
            runtime = ["msvcp140.dll", "vcruntime140.dll", "vcruntime140_1.dll", "vcomp140.dll"]
            wheel(library, "paxplan", ["paxplan/__init__.py"], needs)
            wheel(library, "solver", ["solver/a.pyd", "solver/a.pyi", "solver/tests/b.py"], licence=licence)
            wheel(library, "msvc_runtime", [*runtime, *(f"Scripts/{name}" for name in runtime)])

        monkeypatch.setattr(wheels, "own_wheel", lambda scratch: scratch / "paxplan.whl")
        monkeypatch.setattr(wheels, "install", install)
        build.build(embeddable(tmp_path), tmp_path / "out.zip", [])
        with zipfile.ZipFile(tmp_path / "out.zip") as archive:
            return {name.removeprefix("paxplan-windows/"): archive.read(name) for name in archive.namelist()}

    return make


def test_the_folder_holds_what_runs_and_every_licence(bundle):
    files = bundle()
    assert {name for name in files if "/" not in name} == {"Abrir paxplan.cmd", "paxplan.cmd", "LEIA-ME.txt"}
    assert [name for name in files if name.startswith("programa/lib/") and "METADATA" not in name] == [
        "programa/lib/paxplan/__init__.py",
        "programa/lib/solver/a.pyd",
    ]
    assert {b"msvcp140.dll", b"lib/solver/a.pyd"} < set(files["programa/binaries.txt"].split())
    assert files["programa/msvcp140.dll"] == files["programa/vcruntime140.dll"] == b"of msvc_runtime"
    assert files["programa/python313._pth"] == b"python313.zip\r\n.\r\nlib\r\n"
    assert "programa/start.py" in files and "programa/sqlite3.dll" not in files
    assert files["licencas/python-3.13.txt"] == b"of Python"
    assert files["licencas/solver-1.0.txt"].endswith(b"of solver")


def licence_of(folder, name, dll):
    wheel(folder, name, [f"{name}/.libs/{dll}"])
    write_licence(next(distributions(path=[str(folder)])), folder)
    return (folder / f"{name}-1.0.txt").read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "dll", "words"),
    [
        ("ortools", "highs.dll", ["Cbc", "Eclipse Public License", "Eigen", "Mozilla", "Protocol Buffers"]),
        ("pyvrp", "libstdc++-6-0a.dll", ["GCC RUNTIME LIBRARY EXCEPTION", "winpthreads"]),
    ],
)
def test_a_solver_has_the_notices_of_what_it_carries(tmp_path, name, dll, words):
    text = licence_of(tmp_path, name, dll)
    assert [word for word in words if word not in text] == []


def test_a_new_dll_in_a_solver_stops_the_build_until_it_has_a_notice(tmp_path):
    with pytest.raises(BuildError, match=r"carries glpk\.dll"):
        licence_of(tmp_path, "ortools", "glpk.dll")


def test_the_launchers_suit_cmd_and_the_read_me_suits_notepad(bundle):
    files = bundle()
    for name in ("Abrir paxplan.cmd", "paxplan.cmd", "LEIA-ME.txt"):
        assert files[name].count(b"\n") == files[name].count(b"\r\n") > 0
        assert files[name].isascii() or files[name].startswith(b"\xef\xbb\xbfPAXPLAN")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"needs": ["other"]}, "paxplan needs other, which has no pin"),
        ({"needs": ["Solver>=2"]}, "needs Solver>=2, and the pin is 1.0"),
        ({"licence": "WHEEL"}, "solver 1.0 carries no licence"),
    ],
)
def test_a_refused_build_leaves_the_last_zip(bundle, tmp_path, change, words):
    (tmp_path / "out.zip").write_text("the last one")
    with pytest.raises(BuildError, match=words):
        bundle(**change)
    assert (tmp_path / "out.zip").read_text() == "the last one"


def test_markers_are_read_for_windows_and_the_bundles_python():
    needs = [
        "a; sys_platform == 'win32'",
        "b; sys_platform == 'linux'",
        "c; python_version >= '3.13'",
        "d; python_version < '3.13'",
        "e; extra == 'test'",
        "matplotlib",
    ]
    assert [gap.split()[2] for gap in unmet("x", needs, {}, "3.13")] == ["a,", "c,"]


def test_the_pins_are_exact_and_cover_the_projects_dependencies():
    versions = {name: str(pin.specifier).removeprefix("==") for name, pin in pinned().items()}
    assert all(version.replace(".", "").isdigit() for version in versions.values())
    assert list(unmet("paxplan", PYPROJECT["project"]["dependencies"], versions, "3.13")) == []


def test_require_replaces_a_pin_however_it_is_spelt_or_adds_one():
    pins = pinned(["Typing_Extensions<4.15", "extra"])
    assert (str(pins["typing-extensions"].specifier), len(pins)) == ("<4.15", len(pinned()) + 1)
    with pytest.raises(BuildError, match="not a requirement"):
        pinned(["numpy=2"])


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ({"machine": X86}, "32 bits"),
        ({"machine": ARM64}, "ARM"),
        ({"minor": 10}, "is Python 3.10"),
        ({"minor": 99}, "is Python 3.99"),
        ({"minor": "x"}, "not an embeddable Python"),
    ],
)
def test_a_python_that_cannot_run_the_solver_is_refused(tmp_path, kind, words):
    with pytest.raises(BuildError, match=words):
        Embeddable.read(embeddable(tmp_path, **kind))


def test_the_output_is_never_the_python(tmp_path):
    with pytest.raises(BuildError, match="a file of its own"):
        build.build(embeddable(tmp_path), tmp_path / "embeddable.zip", [])


@pytest.mark.skipif(sys.flags.isolated, reason="an embedded Python does not look beside a script")
def test_the_command_says_where_to_get_the_python():
    words = [sys.executable, PACKAGING / "bundle.py", "--python", ROOT / "README.md"]
    done = subprocess.run(words, capture_output=True, text=True)
    assert (done.returncode, "python.org" in done.stderr, "Traceback" in done.stderr) == (1, True, False)


def imports_of_the_product():
    """Also those inside functions, which only some days reach."""
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        assert not is_unused(path.relative_to(ROOT).as_posix())
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                top = (getattr(node, "module", None) or node.names[0].name).partition(".")[0]
                if top not in (*PACKAGES, *sys.stdlib_module_names):
                    yield ast.unparse(node)


def test_nothing_that_the_product_loads_is_left_out():
    listing = (
        "import sys; print(*(getattr(m, '__file__', '') for m in list(sys.modules.values())), sep='\\n')"
    )
    script = "\n".join([*sorted(set(imports_of_the_product())), listing])
    done = subprocess.run([sys.executable, "-X", "utf8", "-c", script], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    paths = [Path(line) for line in done.stdout.splitlines()]
    library = next(path for path in paths if path.match("ortools/__init__.py")).parents[1]
    loaded = [path.relative_to(library).as_posix() for path in paths if path.is_relative_to(library)]
    assert "ortools/sat/python/cp_model.py" in loaded
    assert [name for name in loaded if is_unused(name)] == []


def test_this_folder_does_not_hide_the_package_of_its_name():
    import packaging.version

    assert not Path(packaging.version.__file__).is_relative_to(PACKAGING)
