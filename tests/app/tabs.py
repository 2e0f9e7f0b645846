"""A tab without a browser: it sends what the page's scripts send, through the real guard."""

import datetime
import html
import json
import re
from urllib.parse import parse_qsl, urlencode

from werkzeug.test import Client

from paxplan.app.address import Address
from paxplan.app.day_store import DayStore
from paxplan.app.features import HOOKS
from paxplan.app.guard import Guard
from paxplan.app.search_jobs import SearchJobs
from paxplan.app.server import create_app
from paxplan.app.storage.disk import Disk
from paxplan.app.storage.folder import DataFolder

PORT, SECRET, DATE = 5000, "s3cret", "2026-04-07"
HOME = f"http://127.0.0.1:{PORT}"


class FieldClock:
    """Stands at 05:00 of DATE until a test sets it."""

    def __init__(self):
        self.set("05:00")

    def set(self, time, date=DATE):
        self.time = datetime.datetime.fromisoformat(f"{date}T{time}-03:00")

    def __call__(self, _):
        return self.time


def jobs_on(folder, language="pt"):
    store = DayStore(DataFolder(Disk.marking(folder)), language, HOOKS, FieldClock())
    store.tidy()
    return SearchJobs(store)


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class Tab:
    def __init__(self, jobs, **address):
        self.jobs = jobs
        self.client = Client(Guard(create_app(jobs), PORT, SECRET, jobs.store.language))
        self.address = {"date": DATE}
        self.go(**address)

    def request(self, path, query=(), **more):
        url = f"/{SECRET}/{path}?{urlencode(self.address | dict(query))}"
        return self.client.open(url, base_url=HOME, **more)

    def go(self, **address):
        self.address |= address
        return self._shown(self.request("screen"))

    def do(self, action, **values):
        """Gives the problems, if it was refused."""
        body = {key: str(value) for key, value in values.items()}
        return self._shown(
            self.request(f"do/{action}", {"revision": self.revision}, method="POST", json=body)
        )

    def upload(self, name, content):
        return self._shown(self.request("upload", {"name": name}, method="POST", data=content))

    def type(self, cell, value):
        return self.do("cell", cell=cell, value=value)

    def move(self, line, origin, destination, count, target):
        return self.do(
            "move-group", line=line, origin=origin, destination=destination, count=count, target=target
        )

    def plan(self, action="plan", **values):
        assert self.do(action, **values) == []
        while self.searching:
            self._shown(self.request("watch", {"progress": self.progress}))

    def _shown(self, response):
        assert response.status_code == 200, response.text
        answer = response.json
        if "html" in answer:
            self.html, self.revision = answer["html"], answer["revision"]
            self.searching, self.progress = answer["searching"], answer["progress"]
            self.address = dict(parse_qsl(answer["address"]))
        return answer.get("problems", [])

    @property
    def text(self):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.html)).split())

    @property
    def shift(self):
        return Address.read(self.address, self.jobs.store.today()).shift

    @property
    def folder(self):
        return self.jobs.store.folder.of(self.shift)

    @property
    def checked(self):
        return self.jobs.store.open(self.shift).checked

    @property
    def standing(self):
        return self.jobs.store.open(self.shift).standing

    @property
    def clock(self):
        return self.jobs.store.clock

    def accept_warning(self):
        self.go(screen="send", despite=self.jobs.store.open(self.shift).seal)

    @property
    def routes(self):
        return {line.id: line.route for line in self.checked.saved_day.lines}

    @property
    def wanted(self):
        return dict(self.checked.sound_day().wanted())

    def given(self, demand, boats, *lines, **head):
        """A day of (place, TMIB, M9) rows and "NAME TIME [PLACE]" boats, and a plan typed for it."""
        rows = [dict(zip(("plataforma", "tmib", "m9"), row, strict=True)) for row in demand]
        fleet = [
            dict(zip(("nome", "hora_saida", "localizacao"), boat.split(), strict=False)) for boat in boats
        ]
        day = {"embarcacoes_disponiveis": fleet, "demanda": rows, **head}
        assert self.upload("dia.json", json.dumps(day).encode()) == []
        if lines:
            assert self.upload("plano.txt", "\n".join(lines).encode()) == []
