"""The documented nginx set-up, with two replicas under a sub-path."""

import subprocess

import pytest
from playwright.sync_api import expect

from benchmarks import harness
from tests.browsing import downloaded, drag, mark_a_sheet, press, result


@pytest.fixture
def proxy(tmp_path):
    port = harness.free_port()
    with harness.serving(base="/lab") as one, harness.serving(base="/lab") as two:
        site = (harness.ROOT / "docs" / "nginx.conf").read_text("utf-8")
        for old, new in (
            (":8501", f":{one.port}"),
            (":8502", f":{two.port}"),
            ("listen 80", f"listen 127.0.0.1:{port}"),
        ):
            site = site.replace(old, new)
        scratch = "".join(
            f"{kind}_temp_path {tmp_path};"
            for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        )
        (tmp_path / "nginx.conf").write_text(
            f"daemon off; master_process off; pid {tmp_path}/pid; events {{}} http {{ {scratch}"
            "log_format replica '$status $upstream_addr'; "
            f"access_log {tmp_path}/log replica;\n{site} }}"
        )
        with subprocess.Popen(["nginx", "-e", "stderr", "-c", tmp_path / "nginx.conf"]) as nginx:
            try:
                harness.wait_for(f"http://127.0.0.1:{port}/lab/_stcore/health", nginx)
                yield f"http://127.0.0.1:{port}/lab", tmp_path / "log"
            finally:
                nginx.terminate()


def test_live_plots_uploads_and_downloads_work_on_both_replicas(proxy, visit):
    address, log = proxy
    for _ in range(12):
        page = visit(f"{address}/unbalance?example=washing-machine")
        drag(page, "damping_ratio", 0.5, 0.7)
        expect(result(page, "amplitude")).not_to_have_text("103.6 mm")
        assert downloaded(page, "Curves as CSV").startswith(b"frequency_ratio")
        press(page, "Reset")
        expect(result(page, "amplitude")).to_have_text("103.6 mm")
        press(page, "Set as an assignment")
        assert "correct" in mark_a_sheet(page)
        page.close()
        # Only an upload is answered with 204.
        uploads = {line for line in log.read_text().splitlines() if line.startswith("204")}
        if len(uploads) == 2:
            break
    assert len(uploads) == 2
