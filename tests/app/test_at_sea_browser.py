"""A breakdown in mid-pickup, in Chromium: from the click to the corrections."""

import re

from playwright.sync_api import expect

from tests.app.running import settle
from tests.app.test_browser import look


def test_a_breakdown_in_mid_pickup_goes_from_the_click_to_the_corrections(page, open_planned):
    def click(name):
        page.get_by_role("button", name=name).first.click()
        settle(page)

    # Another date than today, so that the time typed decides, whenever this runs.
    open_planned(with_pickup=True)
    page.click("#step-send")
    click("Marcar como enviado")
    click("Ir para o recolhimento")
    page.click("#step-send")
    click("Marcar como enviado")
    page.click("#step-plan")

    click("Um barco quebrou")
    row = page.locator("#at-sea-boats tr", has_text="SURFER 1905")
    expect(row).to_contain_text("ainda não saiu")
    row.get_by_role("checkbox").check()
    page.fill("#at-sea-time", "16:35")
    expect(row).to_contain_text(re.compile(r"\d+ a bordo"))
    expect(row.get_by_role("checkbox")).to_be_checked()
    look(page)
    page.get_by_role("dialog").get_by_role("button", name="Replanejar").dblclick()
    page.wait_for_selector("#changes")
    settle(page)

    expect(page.locator("#answer")).to_contain_text("NEM TODOS voltam")
    expect(page.locator("#changes tr", has_text="SURFER 1905").first).to_contain_text("quebrou")
    assert page.get_by_text("quebrou às 16:35").count() == 1
    look(page)
    page.click("#cure-0")
    settle(page)
    expect(page.locator("#answer")).to_contain_text("Todos voltam")

    page.click("#to-corrections")
    page.get_by_role("button", name="Copiar SURFER 1905").first.click()
    page.get_by_text("copiad").wait_for()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert ("CORREÇÃO DAS 16:35" in copied, "SURFER 1905: FORA DE OPERAÇÃO" in copied) == (True, True)
    assert page.locator("#corrections li").count() > 2
    click("Marcar como enviado")
    expect(page.locator("#sent-versions")).to_contain_text("Correções")
    look(page)
