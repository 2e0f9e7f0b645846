"""The grids under a hurried hand, in a real Chromium."""

from playwright.sync_api import expect

from tests.app.running import settle
from tests.app.test_browser import EXAMPLE, cell, follow, keys, look, press, routes

FIRST, SECOND, THIRD = (f"demanda[{row}].tmib" for row in range(3))


def values(page, *names):
    settle(page)
    return [cell(page, name).input_value() for name in names]


def paste(page, text):
    page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    keys(page, "Control+v")


def test_a_cell_is_typed_over_and_a_double_click_acts_once(page, start):
    page.goto(start(EXAMPLE).link)
    cell(page, FIRST).click()
    keys(page, "5")
    assert values(page, FIRST) == ["5"]
    keys(page, "Escape")
    assert values(page, FIRST) == ["8"]
    for text in ("12", "13\r\n"):
        cell(page, FIRST).click()
        paste(page, text)
        assert values(page, FIRST) == [text.strip()]
    keys(page, "7", "ArrowLeft")
    expect(cell(page, "demanda[0].m9")).to_be_focused()
    cell(page, FIRST).dblclick()
    keys(page, "ArrowLeft", "1")
    assert values(page, FIRST) == ["17"]

    names = [f"demanda[{row}].plataforma" for row in range(3)]
    _, *rest = values(page, *names)
    page.locator("#row-demanda-0 .remove button").dblclick(delay=120)
    assert values(page, *names[:2]) == rest
    page.evaluate("() => [1, 2].forEach(() => document.querySelector('.remove button').click())")
    assert values(page, names[0]) == rest[1:]

    follow(page, "tab-fleet")
    cell(page, "seats-SURFER 1905").click()
    paste(page, "20\t12,5\r\n")
    cell(page, "seats-SURFER 1905").click()
    keys(page, "3", "Control+z")
    page.reload()
    assert values(page, "seats-SURFER 1905", "knots-SURFER 1905") == ["20", "12,5"]


def test_two_tabs_type_at_once(page, start):
    page.goto(start(EXAMPLE).link)
    other = page.context.new_page()
    other.route("**/watch?*", lambda route: route.fulfill(json={}))  # so that it stays behind
    other.goto(page.url + "#screen=day")
    settle(other)
    cell(page, THIRD).fill("17")
    settle(page)
    cell(other, FIRST).click()
    other.keyboard.type("3\n4\n")
    assert values(other, FIRST, SECOND, THIRD) == ["3", "4", "17"]
    other.keyboard.type("6")
    assert values(other, THIRD) == ["6"]

    page.reload()
    cell(page, FIRST).fill("9")
    settle(page)
    cell(other, FIRST).click()
    other.keyboard.type("1")
    expect(other.locator("#unsaved")).to_be_visible()
    other.keyboard.type("2\n\n")
    assert values(other, FIRST) == ["9"]
    expect(other.locator("#unsaved")).to_contain_text("Você tinha digitado: 1")
    look(other)
    other.close()


def test_half_a_route_is_discarded_whole_and_a_group_moves_once(page, open_planned, tmp_path):
    open_planned()
    best = routes(page)
    page.locator("#route-1").select_text()
    page.keyboard.type("TMIB +9/M3 -9")
    settle(page)
    page.keyboard.type("/M")
    press(page, "Descartar o que digitei")
    assert routes(page) == best

    page.click("#group-1-TMIB-M3")
    page.get_by_label("Quantos pax").fill("2")
    page.get_by_role("button", name="Deixar sem barco").dblclick()
    assert "M3 -7" in routes(page)[0]

    session, where = page.context.new_cdp_session(page), {"x": 300, "y": 300}
    dragged = {"items": [], "files": [str(tmp_path)], "dragOperationsMask": 1}
    for kind in ("dragEnter", "dragOver", "drop"):
        session.send("Input.dispatchDragEvent", {"type": kind, "data": dragged, **where})
    expect(page.locator("#refusal")).to_contain_text("Isso é uma pasta")


def test_a_move_is_typed_saved_as_a_run_and_followed_through_the_day(page, start):
    page.goto(start(EXAMPLE).link)
    page.click("#moves summary")
    cell(page, "movimentos[0].hora").click()
    for text in ("10:30", "M5", "M3", "2", "13:00"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    # As a late answer does, this moves the button while it is pressed.
    page.evaluate("""() => document.addEventListener("mousedown", () => {
        document.querySelector("#runs").style.paddingTop = "40px";
    }, { once: true })""")
    press(page, "Guardar como rotina")
    page.keyboard.type("Almoço\n")
    expect(page.locator(".run")).to_have_text("Almoço")
    look(page)
    press(page, "Planejar")
    expect(page.locator(".trip mark.move")).to_have_count(2)

    follow(page, "step-where")
    page.click("#at")
    page.keyboard.type("11:30\n")
    expect(page.locator("#people tr[data-place=M3] .n")).to_have_text("11")
    look(page)
    page.locator(".question button").nth(1).dblclick()
    expect(page.locator(".question")).to_have_count(0)
    expect(page.locator("#refusal")).to_be_hidden()
    page.locator("#scrub").press("Home")
    expect(page.locator("#people tr[data-place=TMIB] .n")).to_have_text("66")
