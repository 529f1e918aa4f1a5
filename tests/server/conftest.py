from contextlib import contextmanager

import pytest
from browsing import OFFLINE
from playwright.sync_api import expect, sync_playwright

PATIENCE = 300_000


@pytest.fixture(scope="module")
def visit(chromium):
    """Open a server's page. An error in its script, and any request elsewhere, fails the test."""
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=OFFLINE)

        @contextmanager
        def opened(server, lang="en", width=1400, unanswered=None):
            """Requests that match `unanswered` are left waiting, which spares their work."""
            page, heard, asked = browser.new_page(viewport={"width": width, "height": 900}), [], []
            page.set_default_timeout(PATIENCE)
            page.on("console", lambda message: heard.append(message.text))
            page.on("pageerror", lambda error: heard.append(str(error)))
            page.on("request", lambda request: asked.append(request.url))
            if unanswered:
                page.route(unanswered, lambda route: None)
            try:
                page.goto(f"{server.address}&lang={lang}")
                expect(page.locator(".headline")).to_be_visible()
                yield page
            finally:
                page.close()
            # A test that stops its server leaves the page's last requests unanswered.
            heard = [text for text in heard if "net::ERR_" not in text and "of 401" not in text]
            own = f"http://127.0.0.1:{server.port}/"
            assert (heard, [url for url in asked if not url.startswith(own)]) == ([], [])

        yield opened
        browser.close()
    expect.set_options(timeout=None)
