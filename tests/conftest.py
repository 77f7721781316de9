import os

import pytest

from benchmarks import harness


@pytest.fixture(scope="session")
def browser():
    try:
        with harness.chromium() as started:
            yield started
    except FileNotFoundError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


@pytest.fixture(scope="session")
def server():
    with harness.serving() as running:
        yield running
        assert "Traceback" not in running.log.read_text("utf-8")


@pytest.fixture
def visit(browser, request):
    """Open a page afresh. Any script error, or request to another host, fails the test."""
    contexts, faults = [], []

    def open_page(address, ready=".js-plotly-plot", **options):
        if not address.startswith("http"):
            address = f"{request.getfixturevalue('server').url}/{address}"
        contexts.append(browser.new_context(**{"viewport": harness.LAPTOP} | options))
        page = contexts[-1].new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: faults.append(error.stack))
        local = ("http://127.0.0.1:", "blob:", "data:")
        page.on("request", lambda sent: sent.url.startswith(local) or faults.append(sent.url))
        page.goto(address)
        page.wait_for_selector(ready, state="attached")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
