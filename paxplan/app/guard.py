"""Who may speak to the server, and what a browser may do with its answers."""

import hmac
from collections.abc import Iterable
from urllib.parse import parse_qs
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.wrappers import Response

from domain.text import Language
from paxplan.app import messages

HOST = "127.0.0.1"
_FRAME = "base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    f"frame-src 'self'; {_FRAME}"
)
# A document carries its own styles, so that it can be saved and mailed. It never has a script.
DOCUMENT_POLICY = f"default-src 'none'; style-src 'unsafe-inline'; {_FRAME}"
HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def link_to(port: int, secret: str) -> str:
    return f"http://{HOST}:{port}/?token={secret}"


class Guard:
    """The secret is in the link's query, and heads the path of every other request.

    There is no cookie: a browser would give it to any other server on this computer.
    """

    def __init__(self, inner: WSGIApplication, port: int, secret: str, language: Language) -> None:
        self._inner, self._secret, self._refusal = inner, secret, messages.NO_ENTRY().display(language)
        suffix = "" if port == 80 else f":{port}"
        self._hosts = (f"{HOST}{suffix}", f"localhost{suffix}")

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        host, path = environ.get("HTTP_HOST", ""), environ.get("PATH_INFO", "")
        own = host in self._hosts and environ.get("HTTP_ORIGIN", f"http://{host}") == f"http://{host}"
        first, _, rest = path.removeprefix("/").partition("/")
        given = first or parse_qs(environ.get("QUERY_STRING", "")).get("token", [""])[0]
        if not (own and hmac.compare_digest(given.encode("utf-8", "replace"), self._secret.encode())):
            return Response(self._refusal, 403, HEADERS, "text/plain")(environ, start)
        return self._inner(environ | {"SCRIPT_NAME": f"/{self._secret}", "PATH_INFO": f"/{rest}"}, start)
