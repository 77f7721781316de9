"""The menu, and the frame that every page opens with."""

import streamlit as st

from vibration_ui.content.topics import TOOLS, TOPICS
from vibration_ui.places import STATIC, page_file

_MENU_IS_SHOWN = "menu_is_shown"


def _menu() -> st.Page:
    titles = {name: entry.menu_title for name, entry in (TOPICS | TOOLS).items()}
    pages = [st.Page(page_file(name), title=title) for name, title in titles.items()]
    home = st.Page(page_file("home"), title="Home", default=True)
    return st.navigation([home, *pages], position="top")


def run_app() -> None:
    page = _menu()
    st.session_state[_MENU_IS_SHOWN] = True
    page.run()


def open_page(title: str) -> None:
    # A link that is a fresh server's first request runs its page without app.py.
    if not st.session_state.pop(_MENU_IS_SHOWN, False):
        _menu()
    st.set_page_config(f"{title} · Vibration Lab", str(STATIC / "icon.svg"), layout="wide")
    st.html(STATIC / "page.css")
