"""The addresses that the page calls. None takes a path: a day is named by its date."""

import io
import re
import shutil
from collections.abc import Callable, Mapping
from importlib import resources
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Flask, Response, abort, current_app, jsonify, request, send_file
from werkzeug.exceptions import HTTPException

from domain.text import InputError, Message, Where
from paxplan.app import guard, messages, screens
from paxplan.app.address import Address
from paxplan.app.documents import as_it_stands, as_it_was_sent
from paxplan.app.dropped import take
from paxplan.app.features import ACTIONS, DOWNLOADS
from paxplan.app.printing import printed_sheets
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.search_jobs import SearchJobs
from paxplan.app.storage.journal import ConflictError
from paxplan.app.storage.sent import sent_versions
from paxplan.app.views.rendering import templates
from paxplan.app.wording import said
from postprocess.writers.documents import DOCUMENTS
from preprocess.readers import limits
from preprocess.readers.messages import FILE_SIZE

_SECONDS_TO_WATCH = 1.0
# By our own table: on Windows, the registry may say that a script is plain text.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(jobs: SearchJobs) -> Flask:
    app, routes = Flask(__name__, static_folder=None), Routes(jobs)
    app.config["MAX_CONTENT_LENGTH"] = limits.WORKBOOK_BYTES
    for method, rule, view in (
        ("GET", "/", routes.shell),
        ("GET", "/static/<name>", routes.asset),
        ("GET", "/screen", routes.screen),
        ("GET", "/watch", routes.watch),
        ("GET", "/dialog/<name>", routes.dialog),
        ("GET", "/document/<name>", routes.document),
        ("GET", "/download/<name>", routes.download),
        ("POST", "/do/<name>", routes.act),
        ("POST", "/upload", routes.upload),
        ("POST", "/quit", routes.quit),
    ):
        app.add_url_rule(rule, view_func=view, methods=[method])
    app.register_error_handler(Exception, routes.failure)
    app.after_request(_with_headers)
    return app


def _with_headers(response: Response) -> Response:
    for name, value in guard.HEADERS.items():
        response.headers.setdefault(name, value)
    return response


class Routes:
    def __init__(self, jobs: SearchJobs) -> None:
        self._jobs, self._store, self._language = jobs, jobs.store, jobs.store.language
        own = resources.files("paxplan.app").joinpath("static").iterdir()
        shared = resources.files("postprocess.writers.report").joinpath("drawings.css")
        self._assets = {file.name: file for file in (*own, shared) if Path(file.name).suffix in _TYPES}

    def shell(self) -> str:
        return (
            templates(self._language)
            .get_template("shell.html")
            .render(root=request.script_root, assets=list(self._assets))
        )

    def asset(self, name: str) -> Response:
        if name not in self._assets:
            abort(404)
        return Response(self._assets[name].read_bytes(), mimetype=_TYPES[Path(name).suffix])

    def screen(self) -> Response:
        return self._answer(self._address(), Reply())

    def watch(self) -> Response:
        """Answers with the screen only if it has changed. During a search, it waits a moment for that."""
        address = self._address()
        if job := self._jobs.latest.get(address.shift):
            job.wait_beyond(request.args.get("progress", 0, int), _SECONDS_TO_WATCH)
        unchanged = screens.mark_of(self._jobs, address) == request.args.get("mark")
        return jsonify({}) if unchanged else self._answer(address, Reply())

    def dialog(self, name: str) -> Response:
        return jsonify(dialog=screens.dialog(self._store, self._address(), name, request.args))

    def act(self, name: str) -> Response:
        limits.enforce(request.content_length or 0, limits.SETTINGS_BYTES, FILE_SIZE, Where())
        values = request.get_json()
        if (
            name not in ACTIONS
            or not isinstance(values, dict)
            or not all(isinstance(it, str) for it in values.values())
        ):
            abort(400)
        address = self._address()
        action = ActionRequest(self._jobs, address, request.args.get("revision", ""), values)
        return self._attempt(address, lambda: ACTIONS[name](action), values)

    def upload(self) -> Response:
        """The name only labels messages and hints at the format."""
        address, typed = self._address(), request.args.get("name", "")
        name = re.sub(r"[^\w .~$()-]", "_", typed)[-80:].strip(". ") or "_"
        limits.enforce(request.content_length or 0, limits.WORKBOOK_BYTES, FILE_SIZE, Where(name))
        with TemporaryDirectory() as scratch:
            path = Path(scratch, f"_{name}" if _is_a_device(name) else name)
            with path.open("wb") as file:
                shutil.copyfileobj(request.stream, file)
            return self._attempt(address, lambda: take(self._store, path, address), {})

    def document(self, name: str) -> Response:
        address, document = self._address(), DOCUMENTS[name]
        if number := request.args.get("version", 0, int):
            version = {it.number: it for it in sent_versions(self._store.folder, address.shift)}[number]
            content = as_it_was_sent(self._store, address.shift, version, name)
        else:
            opened = self._store.open(address.shift)
            if opened.standing is None:
                raise InputError(messages.NO_PLAN())
            warned = address.details.get("despite") == opened.seal
            content = as_it_stands(self._store, opened.standing, name, warned=warned)
            number = opened.standing.version or 0
        file = f"{document.stem}-{address.shift.case_name}{f'-v{number}' if number else ''}{document.suffix}"
        if "view" not in request.args:
            return _attachment(file, content)
        if document.suffix != ".html":
            sheets = printed_sheets(content) if isinstance(content, bytes) else []
            paper = templates(self._language).get_template("paper.html")
            content = paper.render(title=file, shift=address.shift, sheets=sheets, text=content)
        return Response(content, headers={"Content-Security-Policy": guard.DOCUMENT_POLICY})

    def download(self, name: str) -> Response:
        file = DOWNLOADS[name](screens.view_of(self._store, self._address(), request.args))
        if "view" in request.args and file.name.endswith(".html"):
            return Response(file.content, headers={"Content-Security-Policy": guard.DOCUMENT_POLICY})
        return _attachment(file.name, file.content)

    def quit(self) -> Response:
        self._jobs.stop_searches()
        self._jobs.closing.set()
        return jsonify({})

    def failure(self, error: Exception) -> Response | HTTPException:
        if isinstance(error, HTTPException):
            return error
        if isinstance(error, InputError):
            response = self._refusal(error.problems)
            response.status_code = 409 if request.path.startswith("/document") else 200
            return response
        current_app.logger.exception("The request failed")
        if isinstance(error, OSError):
            return self._refusal((messages.DISK_FAILED(reason=messages.reason_of(error)),))
        response = self._refusal((messages.FAILED(),))
        response.status_code = 400 if isinstance(error, LookupError) else 500
        return response

    def _address(self) -> Address:
        return Address.read(request.args, self._store.today())

    def _attempt(self, address: Address, action: Callable[[], Reply], values: Mapping[str, str]) -> Response:
        try:
            return self._answer(address, action())
        except ConflictError:
            typed = (messages.YOU_TYPED(value=values["value"]),) if values.get("value") else ()
            shown = screens.screen(self._jobs, address, {})
            return self._refusal((messages.CONFLICT(), *typed), conflict=True, **shown)

    def _answer(self, address: Address, reply: Reply) -> Response:
        shown = screens.screen(self._jobs, reply.go or address, reply.refused)
        return jsonify(say=said(reply.say, self._language) if reply.say else "", focus=reply.focus, **shown)

    def _refusal(self, problems: tuple[Message, ...], **more: object) -> Response:
        return jsonify(problems=[said(problem, self._language) for problem in problems], **more)


def _attachment(name: str, content: str | bytes) -> Response:
    saved = content.replace("\n", "\r\n").encode("utf-8", "replace") if isinstance(content, str) else content
    return send_file(io.BytesIO(saved), "application/octet-stream", as_attachment=True, download_name=name)


def _is_a_device(name: str) -> bool:
    """To Windows, a file called CON.csv is the console."""
    return bool(re.match(r"(CON|PRN|AUX|NUL|COM\w|LPT\w|CONIN\$|CONOUT\$) *(\.|$)", name, re.IGNORECASE))
