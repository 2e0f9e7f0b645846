"""The page in a real Chromium. The `page` fixture fails a test on any error in the console."""

import datetime
import json
import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.app.running import ROOT, settle

EXAMPLE = ROOT / "data" / "examples" / "exemplo.xlsx"
FROM_EXCEL = (
    "Plataforma\tM9\tTMIB\tPrioridade\r\nM2\t2\t5\t\r\nM3\t\t9\t1\r\nM6\t\t6\t\r\nB1\t2\t7\t\r\nM9\t\t8\t\r\n"
)
SIDEWAYS = """() => [document.documentElement, ...document.querySelectorAll("main, .stack, dialog[open]")]
    .filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id || box.tagName)"""
GRAVE = """async () => (await axe.run({ resultTypes: ["violations"] })).violations
    .filter((it) => ["serious", "critical"].includes(it.impact))
    .map((it) => [it.id, it.nodes.map((node) => node.html)])"""


def look(page):
    """Nothing serious from axe, and no sideways scrolling."""
    settle(page)
    page.mouse.move(0, 0)
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    assert page.evaluate(GRAVE) == []
    assert page.evaluate(SIDEWAYS) == []


def press(page, name):
    page.get_by_role("button", name=name).first.click()
    settle(page)


def follow(page, link):
    page.click(f"#{link}")
    expect(page.locator(f"#{link}")).to_have_attribute("aria-current", re.compile("."))
    settle(page)


def keys(page, *presses):
    for key in presses:
        page.keyboard.press(key)
        settle(page)


def cell(page, name):
    return page.locator(f'[id="{name}"]')


def routes(page):
    settle(page)
    return [field.input_value() for field in page.locator("textarea.route").all()]


def test_a_whole_day(page, start):
    date = datetime.date.today() + datetime.timedelta(days=2)  # so that none of its times has passed
    app = start()
    page.goto(f"{app.link}#date={date}")
    look(page)
    press(page, "Começar em branco")
    page.evaluate("(text) => navigator.clipboard.writeText(text)", FROM_EXCEL)
    keys(page, "Control+v")
    for row, time in ((1, "06:30"), (2, "650"), (3, "7h10")):
        cell(page, f"embarcacoes_disponiveis[{row}].disponivel").check()
        expect(page.locator(".about")).to_contain_text("sem hora de saída")
        cell(page, f"embarcacoes_disponiveis[{row}].hora_saida").press_sequentially(time)
    look(page)
    expect(page.locator("#seats")).to_contain_text("35 pax do TMIB, 72 lugares")

    press(page, "Planejar")
    expect(page.locator("#verdict")).to_contain_text("Todos os 39 pax atendidos")
    expect(page.locator("#quality")).to_have_text("Ótimo comprovado")
    look(page)
    best = routes(page)

    page.locator(".group[data-destination=M6]").drag_to(page.locator(".idle-boat"))
    expect(page.locator("#against")).to_contain_text("a mais que o melhor plano")
    lone = page.locator(".trip", has_text="TMIB +6/M6 -6")
    lone.get_by_role("button", name="Travar").click()
    page.locator(".group[data-destination=M3]").click()
    look(page)
    page.get_by_label("Quantos pax").fill("4")
    press(page, "Deixar sem barco")
    expect(page.locator("#left")).to_contain_text("4 PAX SEM TRANSPORTE")
    look(page)
    follow(page, "step-send")
    expect(page.locator("#warning")).to_contain_text("4 pax do TMIB para M3")
    look(page)

    follow(page, "step-plan")
    press(page, "Planejar o resto")
    expect(page.locator("#quality")).to_contain_text("com as travadas")
    around = routes(page)
    assert "TMIB +6/M6 -6" in around
    keys(page, *["Control+z"] * 4)
    assert routes(page) == best
    keys(page, *["Control+y"] * 4)
    assert routes(page) == around

    follow(page, "step-send")
    press(page, "Copiar a mensagem")
    expect(page.locator("#toast")).to_contain_text("Mensagem copiada")
    assert "sai do TMIB com 6 pax" in page.evaluate("navigator.clipboard.readText()")
    with page.expect_download() as download:
        page.click("#download-timetable")
    assert download.value.path().read_bytes().startswith(b"PK")
    page.click("#print-timetable")
    expect(page.frame_locator("iframe").locator("table").first).to_contain_text("TMIB>M6 = 6 PAX")
    press(page, "Marcar como enviado")
    look(page)

    press(page, "Ir para o recolhimento")
    look(page)
    press(page, "Planejar")
    expect(page.locator("#answer")).to_contain_text("17:40")
    look(page)
    press(page, "Um barco quebrou")
    look(page)
    page.get_by_label("A que horas?").fill("14:00")
    page.get_by_role("checkbox", name="SURFER 1870").check()
    page.get_by_label("Onde está SURFER 1871").select_option("M4")
    press(page, "Replanejar")
    expect(page.locator("#verdict")).to_contain_text("Todos os 39 pax atendidos")
    assert "SURFER 1870" not in page.locator(".trip h3").all_inner_texts()
    afternoon = routes(page)
    page.goto("about:blank")  # or it would tell of the server's death in the console
    assert "Traceback" not in app.kill()

    app = start()
    page.goto(f"{app.link}#date={date}")
    assert routes(page) == around
    follow(page, "tab-recolhimento")
    assert routes(page) == afternoon
    follow(page, "tab-days")
    expect(page.get_by_role("row", name=f"{date:%d/%m/%Y}")).to_contain_text("Enviado")
    press(page, "Aprovar")
    expect(page.locator(".days tbody")).to_contain_text("aprovado")
    look(page)
    follow(page, "tab-fleet")
    look(page)
    press(page, "Sair")
    page.get_by_role("button", name="Encerrar").click()
    expect(page.get_by_role("heading", name="O paxplan foi encerrado")).to_be_visible()
    assert app.process.wait(30) == 0


def test_the_keyboard_alone_fills_the_grid_and_adjusts_the_plan(page, start):
    app = start(EXAMPLE)
    page.goto(app.link)
    cell(page, "demanda[8].plataforma").focus()
    for key in ("Enter", "M", "4", "Tab", "Tab", "2", "ArrowUp", "6"):
        page.keyboard.press(key)
    expect(page.locator("tfoot")).to_contain_text("66")
    keys(page, "ArrowDown", "Control+Delete", "Control+z")
    expect(cell(page, "demanda[9].plataforma")).to_have_value("M4")
    keys(page, "Control+z", "Control+z", "Control+z", "Control+Enter")
    assert routes(page)[0] == "TMIB +22/M9 +2/M3 -9/M2 -5 (-2)/M1 -8"

    page.focus("#call-1-2")
    keys(page, "Shift+ArrowRight", "Shift+ArrowRight")
    assert routes(page)[0] == "TMIB +22/M9 +2/M2 -5 (-2)/M1 -8/M3 -9"
    keys(page, "Tab", "Enter", "3", "Enter", "ArrowDown", "Enter")
    assert "M3 -6" in routes(page)[0]
    assert "M3 -3" in routes(page)[2]
    expect(page.locator("#group-3-TMIB-M3")).to_be_focused()
    keys(page, "Shift+Tab", "Delete")
    expect(page.locator("#left")).to_contain_text("3 do TMIB para M3")
    page.focus("#add-2")
    keys(page, "Enter")
    look(page)
    keys(page, "Enter")
    assert routes(page)[1].endswith("/B4")
    page.locator("#time-3").fill("0745")
    keys(page, "Enter")
    expect(page.locator("#call-3-0")).to_contain_text("07:45")


def test_text_picture_and_drawings_go_together(page, open_planned):
    open_planned()
    page.hover("#timeline .start[data-trip=B]")
    expect(page.locator(".trip.lit h3")).to_have_text("SURFER 1870")
    page.hover("#call-1-2")
    assert {leg.get_attribute("data-trip") for leg in page.locator(".leg.lit, .lane .lit").all()} == {"A"}
    expect(page.locator(".node.lit")).to_have_attribute("data-place", "M3")

    page.drag_and_drop("#call-1-4", "#call-1-2")
    assert routes(page)[0] == "TMIB +22/M9 +2/M1 -8/M3 -9/M2 -5 (-2)"
    page.locator("#route-2").press("End")
    page.keyboard.type("/M4/PD")
    settle(page)
    page.reload()
    expect(page.locator("#route-2")).to_have_value(re.compile("/M4/PD$"))
    look(page)
    page.locator("#route-2").press("End")
    page.keyboard.type("O1")
    expect(page.locator("#trip-2 .place b").last).to_have_text("PDO1")
    press(page, "Comparar opções")
    expect(page.locator(".offer h3").first).to_have_text("Seu plano")
    look(page)
    press(page, "Usar este")
    expect(page.locator("#quality")).to_have_text("Ótimo comprovado")


def test_a_dropped_file_s_text_stays_text_and_a_second_tab_follows(page, start):
    name = "<img src=x onerror=alert(1)>"
    day = {
        "embarcacoes_disponiveis": [{"nome": name, "hora_saida": "06:30"}],
        "demanda": [{"plataforma": "M1", "tmib": 4, "m9": 0}],
    }
    drop = """(text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "<b>.json"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }"""
    app = start()
    page.goto(app.link)
    settle(page)
    page.evaluate(drop, json.dumps(day))
    press(page, "Planejar")
    expect(page.locator(".trip h3")).to_have_text(name)
    assert page.locator("img").count() == 0
    other = page.context.new_page()
    other.goto(page.url)
    press(other, "Travar")
    page.bring_to_front()
    expect(page.locator("#lock-1")).to_have_text("Travada")
    expect(page.locator("#toast")).to_contain_text("outra aba")
    other.close()


def test_an_idle_boat_s_route_is_typed_letter_by_letter(page, open_planned):
    open_planned()
    best = routes(page)
    page.click("#remove-2")
    press(page, "Digitar a rota")
    page.keyboard.type(best[1].removeprefix("TMIB "), delay=20)
    assert routes(page) == best
    expect(page.locator("#quality")).to_have_text("Ótimo comprovado")
