// Streamlit adds a history entry whenever the query changes, which is after every drag.
// Back should leave the page instead, so within one page the entry is replaced.
history.pushState = (state, title, address) => {
  const samePage = new URL(address ?? "", location.href).pathname === location.pathname;
  History.prototype[samePage ? "replaceState" : "pushState"].call(history, state, title, address);
};
