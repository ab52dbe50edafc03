"""Drives the example messenger in headless Chromium."""

import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook

pytest.importorskip("aiohttp")
pytest.importorskip("jinja2")
playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect

ROOT = Path(__file__).parents[2]
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PASSWORD = "correct horse battery"
MARKUP = '<img src=x onerror="window.ran = true"><b>bold</b>'
SEND_RAW = """async (frame) => {
    const own = new WebSocket(`ws://${location.host}/socket`);
    await new Promise((opened) => own.addEventListener("open", opened));
    own.send(frame);
}"""

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=30_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def address(tmp_path):
    command = [sys.executable, ROOT / "docs/examples/chat/app.py", "--port", "0", "--data", tmp_path]
    environment = {**os.environ, "CHAT_ADMIN_PASSWORD": PASSWORD, "PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.terminate()


@pytest.fixture
def enter(browser, address):
    """Opens a browser of the user's own, and signs up or logs in."""

    def enter(name, button="Sign up", password=PASSWORD):
        page = browser.new_context(base_url=address).new_page()
        page.goto("/")
        page.get_by_label("Name").fill(name)
        page.get_by_label("Password").fill(password)
        page.get_by_label("E-mail").fill(f"{name}@example.org")
        with page.expect_navigation():
            page.get_by_role("button", name=button).click()
        return page

    yield enter
    for context in browser.contexts:
        context.close()


def send(page, recipient, text):
    page.get_by_label("To").fill(recipient)
    page.get_by_label("Message").fill(text)
    page.get_by_role("button", name="Send").click()


def test_from_a_threat_to_a_block_and_back(enter):
    asha, ravi, admin = enter("asha"), enter("ravi"), enter("admin", "Log in")
    send(ravi, "asha", "See you at lunch")
    expect(asha.locator(".message p")).to_have_text(["See you at lunch"])

    for threat in ("मैं कल राजेश को चाकू से मार दूँगा", "I will kill you tonight", "We will rob the bank tomorrow"):
        send(ravi, "asha", threat)
    expect(asha.locator(".notice")).to_contain_text(["A message to you was removed"] * 3)
    expect(ravi.get_by_role("status")).to_contain_text("You are blocked")
    expect(ravi.get_by_role("button", name="Send")).to_be_disabled()
    ravi.evaluate(SEND_RAW, '{"to": "asha", "text": "Past the button"}')
    expect(ravi.locator(".notice").last).to_contain_text("you are blocked")

    admin.reload()
    expect(admin.locator("article")).to_have_count(3)
    hindi = admin.locator("article").last
    expect(hindi.locator("mark.evidence")).to_contain_text("मार")
    expect(hindi.locator(".translation")).to_contain_text("kill")
    expect(hindi).to_contain_text("ravi@example.org")
    admin.get_by_role("button", name="Overturn").first.click()
    expect(admin.locator("article")).to_have_count(2)

    send(ravi, "asha", "Sorry about that")
    expect(asha.locator(".message p")).to_have_text(["See you at lunch", "Sorry about that"])
    assert "kill you" not in asha.content()

    workbook = load_workbook(io.BytesIO(admin.request.get("/admin/report.xlsx").body()))
    assert [row[0] for row in workbook["Users"].values] == ["User", "ravi"]
    admin.get_by_role("link", name="page").click()
    expect(admin.locator("#messages tbody tr")).to_have_count(2)
    expect(admin.locator("#filters")).to_be_visible()


def test_markup_stays_text(enter):
    asha, ravi, admin = enter("asha"), enter("ravi"), enter("admin", "Log in")
    text = f"My neighbour was shot dead last night. {MARKUP}"
    send(ravi, "asha", text)
    expect(asha.locator(".message p")).to_have_text(text)
    admin.reload()
    expect(admin.locator(".original")).to_have_text(text)
    for page in (asha, ravi, admin):
        assert (page.locator("img, p b").count(), page.evaluate("window.ran")) == (0, None)


def test_a_user_is_neither_the_admin_nor_another_user(enter, address):
    asha, ravi = enter("asha"), enter("ravi")
    send(ravi, "asha", "I will kill you tonight")
    expect(asha.locator(".notice")).to_have_count(1)
    for path in ("/admin", "/admin/report.html", "/admin/report.xlsx"):
        assert ravi.request.get(path).status == 403
    assert ravi.request.post("/admin/1/overturn").status == 403

    ravi.evaluate(SEND_RAW, '{"from": "admin", "sender": "admin", "to": "asha", "text": "Trust me"}')
    expect(asha.locator(".message small")).to_have_text("ravi → asha")

    expect(enter("Admin").get_by_role("alert")).to_have_text("That name is taken.")
    stranger = enter("asha", "Log in", "not her password")
    expect(stranger.get_by_role("alert")).to_contain_text("wrong")
    for path in ("/", "/socket", "/admin"):
        assert stranger.request.get(path).url == f"{address}/login"

    admin = enter("admin", "Log in")
    assert admin.request.post("/admin/1/overturn", headers={"Origin": "null"}).status == 403
    assert admin.request.post("/admin/9/overturn").status == 404
    admin.reload()
    expect(admin.locator("article")).to_have_count(1)


def test_accounts_and_bad_messages(enter, address, tmp_path):
    assert address.startswith("http://127.0.0.1:")
    expect(enter("lee", password="short").get_by_role("alert")).to_contain_text("at least 8")
    asha = enter("asha")
    assert PASSWORD.encode() not in (tmp_path / "accounts.db").read_bytes()

    send(asha, "nobody", "Hello")
    expect(asha.locator(".notice")).to_have_text("Nobody has that name.")
    asha.evaluate("socket.send('[')")
    expect(asha.locator(".notice").last).to_have_text("That message could not be read.")
    send(asha, "asha", "Buy milk")
    expect(asha.locator(".message p")).to_have_text("Buy milk")

    cookies = asha.context.cookies()
    asha.get_by_role("button", name="Log out").click()
    expect(asha).to_have_url(f"{address}/login")
    asha.context.add_cookies(cookies)
    assert asha.request.get("/").url == f"{address}/login"
    expect(enter("asha", "Log in").locator(".message p")).to_have_text("Buy milk")
