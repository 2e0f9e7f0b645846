"""From the list of names to the filled copy, in a real Chromium."""

import datetime
import os

from playwright.sync_api import expect

from tests.app.running import settle
from tests.app.test_browser import cell, follow, look, press
from tests.name_lists import dados, filled_rows, people

JOURNEYS = [
    ("JOÃO TESTE DOS TESTES", "TMIB>M3>TMIB"),
    *people(29, "TMIB>M3>TMIB"),
    *people(4, "TMIB>M4>M9", first=30),
    *people(3, "M9>M4>M9", first=40),
]


def shot(page, name):
    if folder := os.environ.get("PAXPLAN_SCREENSHOTS"):
        page.screenshot(path=f"{folder}/names-{name}.png")


def boat_of(page, name):
    return page.locator("#persons tr", has_text=name).locator(".leg b").first.text_content()


def test_list_plan_search_swap_clients_list_and_download(page, start, tmp_path):
    date = datetime.date.today() + datetime.timedelta(days=3)
    (tmp_path / "lista.xlsx").write_bytes(dados(JOURNEYS, f"{date:%d.%m.%Y}"))
    page.goto(start().link)
    settle(page)
    shot(page, "start")
    page.set_input_files("#file", tmp_path / "lista.xlsx")
    expect(page.locator("#page")).to_contain_text("deu os pax deste dia: 37 pessoas")
    for row, time in ((1, "06:30"), (2, "07:10")):
        cell(page, f"embarcacoes_disponiveis[{row}].disponivel").check()
        cell(page, f"embarcacoes_disponiveis[{row}].hora_saida").fill(time)
        settle(page)
    shot(page, "day")
    press(page, "Planejar")
    follow(page, "step-names")
    expect(page.locator("#tally")).to_contain_text("74 linhas lidas: 37 com lugar, 37 voltam")
    look(page)
    shot(page, "all")

    page.locator("#find-name").press_sequentially("testes joao")
    expect(page.locator("#persons tbody tr:visible")).to_have_count(1)
    first = boat_of(page, "JOÃO")
    page.locator("#persons button.leg:visible").click()
    partner = page.locator("dialog .partners label").first
    name = partner.text_content()
    partner.click()
    look(page)
    shot(page, "swap")
    page.locator("dialog").get_by_role("button", name="Trocar").dblclick()
    expect(page.locator("#toast")).to_contain_text(f"no lugar de {name}")
    second = boat_of(page, "JOÃO")
    assert second != first == boat_of(page, name)
    expect(page.locator("#persons tbody tr:visible")).to_have_count(1)
    press(page, "Desfazer")
    assert boat_of(page, "JOÃO") == first

    press(page, "Lista do cliente")
    lines = f"Joao Teste Testes\t{second[-4:]}\n{name} - {second}\nFULANO DE TAL TESTE {first}\n"
    page.locator("dialog textarea").fill(lines)
    press(page, "Conferir")
    expect(page.locator("#client-counts")).to_contain_text("1 vai mudar de barco1 já está certo1 não está")
    look(page)
    shot(page, "client")
    press(page, "Aplicar")
    assert boat_of(page, "JOÃO") == boat_of(page, name) == second

    follow(page, "step-send")
    shot(page, "send")
    with page.expect_download() as download:
        page.click("#download-filled")
    rows = filled_rows(download.value.path().read_bytes())
    assert rows["JOÃO TESTE DOS TESTES", "TMIB"][::3] == (second, "BATE VOLTA ")
    assert sum(row[0] is not None for row in rows.values()) == 37
