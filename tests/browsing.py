"""Using the workbench in a browser, as its user would."""

import base64

from playwright.sync_api import expect

OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
_DROP = """(files) => {
  const dataTransfer = new DataTransfer();
  for (const [name, content] of Object.entries(files)) {
    const bytes = Uint8Array.from(atob(content), (each) => each.charCodeAt(0));
    dataTransfer.items.add(new File([bytes], name));
  }
  for (const kind of ["dragover", "drop"]) {
    document.body.dispatchEvent(new DragEvent(kind, { dataTransfer, bubbles: true }));
  }
}"""


def drop(page, name, content):
    """It returns once the page has taken or refused the file."""
    with page.expect_response(lambda response: "/dropped" in response.url) as answer:
        page.evaluate(_DROP, {name: base64.b64encode(content).decode()})
    answer.value.finished()
    page.evaluate("() => new Promise((done) => setTimeout(done, 50))")


def headline(page):
    """The headline figures, once they are up to date."""
    return page.locator("#results[aria-busy=false] .headline strong")


def shows(page, text):
    expect(headline(page).first).to_contain_text(text)


def enter(page, name, text):
    page.fill(f'[name="{name}"]', text)
    page.press(f'[name="{name}"]', "Enter")


def enter_option(page, key, text):
    page.evaluate("() => (document.getElementById('options').open = true)")
    page.fill(f"[data-option={key}]", text)
    page.press(f"[data-option={key}]", "Tab")


def keep(page, name):
    page.fill("#scenario-name", name)
    page.click("#keep button")


def pick(page, part, text):
    """Type into the last list of a part of the steering form, and take what it offers first."""
    field = page.locator(f"[data-task={part}] .pick").last
    field.fill(text)
    field.press("Enter")


def fill_line(page, part, *texts):
    """The numbers in the last line of a part of the steering form."""
    line = page.locator(f"[data-task={part}] [data-name]").last
    for at, text in enumerate(texts):
        line.locator(".entry input").nth(at).fill(text)


def download(page, file):
    page.click("#downloads summary")
    with page.expect_download() as started:
        page.click(f'[data-download="{file}"]')
    return started.value
