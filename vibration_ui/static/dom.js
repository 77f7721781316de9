// Small helpers for building and updating elements. Text always goes in as text.
export function element(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const node = document.createElement(name);
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else node.setAttribute(key, value);
  }
  node.append(...children);
  return node;
}

export function svg(name, attributes = {}) {
  return set(document.createElementNS("http://www.w3.org/2000/svg", name), attributes);
}

const lastSet = new WeakMap();

export function set(node, attributes) {
  // This runs for every part on every frame, and asking the element itself costs more.
  const known = lastSet.get(node) ?? lastSet.set(node, {}).get(node);
  for (const key in attributes) {
    if (known[key] !== attributes[key]) node.setAttribute(key, (known[key] = attributes[key]));
  }
  return node;
}

export function show(node, visible) {
  if (node.hidden === Boolean(visible)) node.hidden = !visible;
}

export function setText(node, text) {
  // Changing a text node in place spares the browser from matching style rules again.
  const own = node.firstChild ?? node.appendChild(new Text());
  if (own.data !== text) own.data = text;
}

const lastMarkup = new WeakMap();

export function setMarkup(node, markup) {
  if (lastMarkup.get(node) === markup) return;
  lastMarkup.set(node, markup);
  node.innerHTML = markup;
}

export const escaped = (text) => String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const button = (label, onclick, attributes = {}) =>
  element("button", { type: "button", onclick, ...attributes }, label);

export function symbol(text) {
  const [base, subscript] = text.split("_");
  return element("i", {}, base, ...(subscript ? [element("sub", {}, subscript)] : []));
}

// A labelled row of buttons, of which one is pressed. `choices` maps values to labels.
export function toggleGroup(label, choices, choose) {
  const buttons = Object.entries(choices).map(([value, text]) => button(text, () => choose(value), { value }));
  const group = element("span.vl-segments", {}, ...buttons);
  const node = element("div.vl-toggle", { role: "group", "aria-label": label }, element("span", {}, label), group);
  const press = (chosen) => buttons.forEach((each) => set(each, { "aria-pressed": each.value === chosen }));
  return { node, buttons, press };
}

export function download(name, blob) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}

export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
