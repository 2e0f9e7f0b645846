"""`paxplan app`."""

from dataclasses import replace

from paxplan.app.launch import Launch, launch
from paxplan.cli.language import language_named
from paxplan.cli.process import DONE
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen
from paxplan.runtime import require_cpp_runtime


def run(request: Request, screen: Screen) -> int:
    """The page is in Portuguese, whatever the system's language, unless `--lang` is given."""
    require_cpp_runtime()
    language = language_named(request.page_language) or "pt"
    asked = Launch(
        data=request.data,
        port=request.port,
        browser=not request.no_browser,
        language=language,
        file=request.source,
        field=request.field,
        config=request.config,
    )
    launch(asked, replace(screen, language=language).say)
    return DONE
