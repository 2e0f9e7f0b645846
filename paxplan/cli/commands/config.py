"""`paxplan config`."""

from paxplan.cli.messages import results
from paxplan.cli.outputs import create
from paxplan.cli.process import DONE
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen
from preprocess.settings import settings_toml


def run(request: Request, screen: Screen) -> int:
    text = settings_toml(request.read_settings(), screen.language)
    if request.output:
        create(request.output, text, request)
        screen.say(results.SAVED(path=str(request.output)))
    else:
        screen.document(text)
    return DONE
