import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from domain.text import InputError
from postprocess.writers import files
from postprocess.writers.files import write_atomically, write_or_rescue

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plano.txt"
    path.write_text("old")
    return path


def refusal(path):
    with pytest.raises(InputError) as caught:
        write_atomically(path, "new")
    return caught.value.problems[0].code


def lock(monkeypatch, path, times=99):
    """Refuse to replace the file, as Windows does while another program has it open."""
    real, refusals = Path.replace, iter(range(times))

    def replace(draft, target):
        if target == path.resolve() and next(refusals, None) is not None:
            raise PermissionError(errno.EACCES, "in use")
        return real(draft, target)

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(files.time, "sleep", lambda _: None)


def fail_to_sync(monkeypatch, error):
    def fsync(_):
        raise error

    monkeypatch.setattr(os, "fsync", fsync)


def test_text_is_utf8_with_the_platforms_line_ends_and_bytes_are_untouched(old, monkeypatch):
    monkeypatch.setattr(os, "linesep", "\r\n")
    write_atomically(old, "é\n")
    assert old.read_bytes() == b"\xc3\xa9\r\n"
    write_atomically(old, b"\n")
    assert old.read_bytes() == b"\n"
    assert list(old.parent.iterdir()) == [old]


def test_a_full_disk_leaves_the_old_file_and_nothing_else(old, monkeypatch):
    fail_to_sync(monkeypatch, OSError(errno.ENOSPC, "full"))
    assert refusal(old) == "output_disk_full"
    assert old.read_text() == "old"
    assert list(old.parent.iterdir()) == [old]


def test_ctrl_c_leaves_the_old_file_and_nothing_else(old, monkeypatch):
    fail_to_sync(monkeypatch, KeyboardInterrupt())
    with pytest.raises(KeyboardInterrupt):
        write_atomically(old, "new")
    assert old.read_text() == "old"
    assert list(old.parent.iterdir()) == [old]


def test_each_bad_path_has_its_own_cure(old):
    assert refusal(old.parent) == "output_is_folder"
    assert refusal(old.parent / "nowhere" / "plano.txt") == "output_no_folder"
    assert refusal(old / "plano.txt") == "output_no_folder"
    assert refusal(old.parent / "a\0b") == "output_failed"


def test_a_brief_lock_is_waited_out(old, monkeypatch):
    lock(monkeypatch, old, times=2)
    assert write_or_rescue(old, "new") == (old, None)
    assert old.read_text() == "new"


def test_a_file_open_in_excel_is_refused_by_name(old, monkeypatch):
    lock(monkeypatch, old)
    assert refusal(old) == "output_locked"
    assert list(old.parent.iterdir()) == [old]


def test_a_locked_file_is_rescued_under_a_free_name(old, monkeypatch):
    lock(monkeypatch, old)
    taken = old.with_name("plano-2.txt")
    taken.write_text("other")
    saved, message = write_or_rescue(old, "new")
    assert saved.name == "plano-3.txt"
    assert [path.read_text() for path in (old, taken, saved)] == ["old", "other", "new"]
    assert "plano-3.txt" in message.render("pt")


def test_only_a_lock_is_rescued(tmp_path):
    with pytest.raises(InputError):
        write_or_rescue(tmp_path, "new")


@posix_only
def test_permissions_and_links_survive(old):
    old.chmod(0o640)
    link = old.with_name("link.txt")
    link.symlink_to(old)
    write_atomically(link, "new")
    assert link.is_symlink()
    assert (old.read_text(), old.stat().st_mode & 0o777) == ("new", 0o640)


@posix_only
def test_a_named_pipe_is_written_through(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(pipe, "new")
    assert os.read(reader, 9) == b"new"
    os.close(reader)


@posix_only
def test_standard_output_redirected_to_a_file_keeps_what_comes_before_and_after(old):
    script = (
        "from pathlib import Path; from postprocess.writers.files import write_atomically;"
        "print('before'); write_atomically(Path('/dev/stdout'), 'plan\\n'); print('after')"
    )
    with old.open("w") as stream:
        subprocess.run(
            [sys.executable, "-c", script], stdout=stream, check=True, cwd=Path(__file__).parents[3]
        )
    assert old.read_text() == "before\nplan\nafter\n"


@pytest.mark.parametrize(("held", "name"), [(2.5, "{}"), (5, "{}-2")])
def test_a_scanner_is_waited_for_but_not_for_long(held, name, old, monkeypatch):
    real, pauses = Path.replace, []

    def replace(draft, target):
        if target == old.resolve() and sum(pauses) < held:
            raise PermissionError(errno.EACCES, "in use")
        return real(draft, target)

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(files.time, "sleep", pauses.append)
    assert files.write_or_rescue(old, "new")[0].stem == name.format(old.stem)


def test_a_drive_that_cannot_tell_its_links_is_written_all_the_same(old, monkeypatch):
    def realpath(*_, **__):
        raise OSError(errno.EINVAL, "incorrect function")

    with monkeypatch.context() as patch:
        patch.setattr(os.path, "realpath", realpath)
        write_atomically(old, "new")
    assert old.read_text() == "new"


@pytest.mark.parametrize(
    ("start", "lifted"),
    [("C:\\", "\\\\?\\C:\\"), ("\\\\pc\\a\\", "\\\\?\\UNC\\pc\\a\\"), ("\\\\?\\C:\\", "\\\\?\\C:\\")],
)
def test_only_a_long_windows_path_takes_the_prefix(start, lifted):
    fits = "a" * (259 - len(start))
    assert files.beyond_max_path(start + fits) == start + fits
    assert files.beyond_max_path(start + fits + "a") == lifted + fits + "a"
