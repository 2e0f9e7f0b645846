"""Starting the server, or finding the one that runs, and ending it."""

import logging
import secrets
import signal
import socket
import sys
import threading
import webbrowser
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from waitress.server import create_server

from domain.text import InputError, Language, Message
from paxplan.app import messages
from paxplan.app.address import Address
from paxplan.app.day_store import DayStore
from paxplan.app.dropped import take
from paxplan.app.features import HOOKS
from paxplan.app.guard import HOST, Guard, link_to
from paxplan.app.instance import Instance
from paxplan.app.search_jobs import SearchJobs
from paxplan.app.server import create_app
from paxplan.app.storage.disk import Disk
from paxplan.app.storage.folder import DataFolder, Shift, usual_root
from paxplan.runtime import load_solver
from preprocess.readers import limits

_THREADS = 8
# What a request waits for a busy planner, after each file that it touches. Windows cuts it down to whole
# milliseconds, and with none, the threads that wait would spin.
_SECONDS_A_TURN = 0.0011 if sys.platform == "win32" else 0.0005
_SECONDS_FOR_THE_LAST_ANSWER = 0.3


@dataclass(frozen=True, kw_only=True)
class Launch:
    data: Path | None
    port: int
    browser: bool
    language: Language
    file: Path | None
    field: Path | None
    config: Path | None


def launch(asked: Launch, say: Callable[[Message], None]) -> None:
    """Returns when the page quits, on Ctrl-C, or at once if a server already has this folder."""
    root = (asked.data or usual_root()).absolute()
    instance = Instance(root)
    store = DayStore(_data_folder(root, instance), asked.language, HOOKS)
    store.tidy()
    fragment, jobs = _take_files(store, asked), SearchJobs(store)
    with instance.starting() as running:
        link = running or _serve(jobs, asked.port)
        if not running:
            instance.announce(link)
            _quit_on_signals(jobs)
    opener = threading.Thread(target=webbrowser.open, args=[link + fragment], daemon=not running)
    if asked.browser:  # before any print, which a click in a Windows console holds up
        opener.start()  # some browsers do not return until they are closed
    say((messages.ALREADY_RUNNING if running else messages.RUNNING)(link=link + fragment))
    if running:
        if asked.browser:
            opener.join(10)
        return
    say(messages.HOW_TO_QUIT(folder=str(store.folder.root)))
    try:
        load_solver()  # while the user reads the page
        while not jobs.closing.wait(0.2):  # Windows delivers Ctrl-C only between waits
            pass
        jobs.stop_searches()
        threading.Event().wait(_SECONDS_FOR_THE_LAST_ANSWER)
    finally:
        instance.leave()


def _data_folder(root: Path, instance: Instance) -> DataFolder:
    """One that was used before is not made anew: it is likelier on a drive that is away than deleted."""
    try:
        if instance.was_used and not root.exists():
            raise InputError(messages.FOLDER_GONE(folder=str(root)))
        root.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            messages.NO_DATA_FOLDER(folder=str(root), reason=messages.reason_of(error))
        ) from error
    return DataFolder(Disk.marking(root))


def _take_files(store: DayStore, asked: Launch) -> str:
    """They go straight into the folder, so a running server needs to be told no path."""
    if asked.field or asked.config:
        store.settings_file.lay_over(store.settings_file.journal.revision(), asked.field, asked.config)
    if asked.file is None:
        return ""
    today = Address(Shift(store.today()))
    return (take(store, asked.file, today).go or today).fragment()


def _serve(jobs: SearchJobs, port: int) -> str:
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        raise InputError(messages.PORT_TAKEN(port=str(port))) from error
    port, secret = listener.getsockname()[1], secrets.token_urlsafe(32)
    sys.setswitchinterval(_SECONDS_A_TURN)
    logging.getLogger("waitress").setLevel(logging.ERROR)
    server = create_server(
        Guard(create_app(jobs), port, secret, jobs.store.language),
        sockets=[listener],
        threads=_THREADS,
        max_request_body_size=limits.WORKBOOK_BYTES + limits.MEGABYTE,
        ident="paxplan",
    )
    threading.Thread(target=server.run, daemon=True).start()
    return link_to(port, secret)


def _quit_on_signals(jobs: SearchJobs) -> None:
    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
        if number := getattr(signal, name, None):
            signal.signal(number, lambda *_: jobs.closing.set())
