"""Who is let in, and what a request can reach."""

import pytest

from preprocess.readers import limits
from tests.app.tabs import HOME, PORT, SECRET

PATHS = [
    "/screen",
    "/watch",
    "/static/main.js",
    "/document/plan",
    "/dialog/quit",
    "/do/undo",
    "/upload",
    "/quit",
]


def test_the_link_opens_the_page_under_a_strict_policy(tab):
    response = tab.client.get(f"/?token={SECRET}", base_url=HOME)
    policy = response.headers["Content-Security-Policy"]
    assert response.status_code == 200
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy
    assert "Set-Cookie" not in response.headers


@pytest.mark.parametrize("method", ["GET", "POST"])
@pytest.mark.parametrize("path", ["/", "/?token=", "/?token=wrong", "/?token=é", "/wrong/screen", *PATHS])
def test_without_the_secret_nothing_answers(tab, path, method):
    response = tab.client.open(path, base_url=HOME, method=method)
    assert response.status_code == 403
    assert SECRET not in response.text
    assert not tab.jobs.closing.is_set()


@pytest.mark.parametrize(
    "header",
    [
        {"Host": f"elsewhere.example:{PORT}"},
        {"Host": f"127.0.0.1.elsewhere.example:{PORT}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://elsewhere.example"},
        {"Origin": f"http://127.0.0.1:{PORT + 1}"},
        {"Origin": "null"},
    ],
)
def test_a_foreign_host_or_origin_is_refused_even_with_the_secret(tab, header):
    assert tab.request("quit", method="POST", headers=header).status_code == 403
    assert not tab.jobs.closing.is_set()
    assert tab.request("quit", method="POST", headers={"Origin": HOME}).status_code == 200
    assert tab.jobs.closing.is_set()


@pytest.mark.parametrize("name", ["../server.py", "..%2Fserver.py", "..%5Cserver.py", "frame.html"])
def test_only_the_page_s_own_files_are_served(tab, name):
    assert tab.request(f"static/{name}").status_code == 404


def test_no_date_or_file_name_leads_out_of_its_folder(tab, tmp_path):
    tab.go(date="../../out", part="../out")
    assert tab.upload("../../out.csv", b"PLATAFORMA;TMIB;M9\nM1;4;0\n") == []
    assert tab.folder.relative_to(tmp_path).parts[::2] == ("dias", "manha")
    assert list(tmp_path.parent.rglob("out*")) == []


def test_uploads_keep_the_readers_limits(tab):
    (problem,) = tab.upload("dia.csv", b"PLATAFORMA;TMIB;M9\n" + b"M1;4;0\n" * (limits.TEXT_BYTES // 6))
    assert problem.startswith("dia.csv")
    assert "1 MB" in problem
    claimed = {"CONTENT_LENGTH": str(limits.WORKBOOK_BYTES + 1)}
    response = tab.request("upload", {"name": "dia.xlsx"}, method="POST", environ_overrides=claimed)
    assert "64 MB" in response.json["problems"][0]
    assert tab.checked is None


@pytest.mark.parametrize(
    ("action", "body"),
    [
        ("cell", {"cell": "paxplan.version", "value": "9"}),
        ("cell", {"cell": "demanda[0].nothing", "value": "9"}),
        ("cell", {"cell": "demanda[0].tmib", "value": ["9"]}),
        ("cell", []),
        ("lock", {"line": "-1"}),
        ("remove-call", {"line": "1", "call": "99"}),
        ("nothing", {}),
    ],
)
def test_a_malformed_request_changes_nothing(planned, action, body):
    before = planned.revision
    response = planned.request(f"do/{action}", {"revision": before}, method="POST", json=body)
    planned.go()
    assert (response.status_code, planned.revision) == (400, before)
