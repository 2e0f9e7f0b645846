"""`paxplan config`."""

from dataclasses import replace

from paxplan.cli.messages import results
from paxplan.cli.outputs import create
from paxplan.cli.process import DONE
from paxplan.cli.request import Request
from paxplan.cli.screen import CAUTION, Screen
from preprocess.settings import settings_toml


def run(request: Request, screen: Screen) -> int:
    settings = request.read_settings()
    if request.source:
        from preprocess.readers.official import read_programme_texts

        settings = replace(settings, programme=read_programme_texts(request.source))
    text = settings_toml(settings, screen.language)
    if request.output:
        create(request.output, text, request)
        screen.say(results.SAVED(path=str(request.output)))
    else:
        screen.document(text)
    for note in settings.notes:  # standard output may be the file itself
        screen.warn(note, CAUTION)
    return DONE
