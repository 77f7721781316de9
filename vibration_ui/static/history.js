// Streamlit adds a history entry whenever the query changes, which is after every drag.
// Back should leave the page instead, so within one page the entry is replaced.
// An address written before this script has loaded still adds one entry.
if (!Object.hasOwn(history, "pushState")) {
  let atLastClick = new URL(location.href);
  addEventListener("click", () => (atLastClick = new URL(location.href)), true);
  history.pushState = (state, title, address) => {
    const next = new URL(address ?? "", location.href);
    if (next.pathname === location.pathname) return history.replaceState(state, title, address);
    // The next page's query can arrive before its path, and must not stay on the page being left.
    if (next.search && next.search === location.search && atLastClick.pathname === location.pathname) {
      history.replaceState(history.state, title, atLastClick);
    }
    History.prototype.pushState.call(history, state, title, address);
  };
}
