// The panel of a further view: its boxes for givens, its results and its figures.
import { Chart } from "./chart/chart.js";
import { button, element, setText, show } from "./dom.js";
import { DiscTable, Field } from "./fields.js";
import { ForcePolygon } from "./figures/forces.js";
import { viewFigures } from "./figures/index.js";
import { Tiles } from "./results.js";

const NOTES = {
  history: (state) =>
    Number.isFinite(state.values.size)
      ? "The excitation starts at t = 0. Set the start with the x₀ and v₀ sliders."
      : "The excitation has no size here, so the motion is relative, and starts from rest.",
  limit: (state) =>
    state.style === "random"
      ? "Leave both empty for white noise."
      : limitNote(state),
};

function limitNote(state) {
  if (!state.view.fields[0].text) return "Type a limit to see at which speeds the amplitude passes it.";
  const { absent } = state.quantities.limit_speed_low;
  if (Number.isFinite(state.values.limit_low)) return "The amplitude is over the limit in the band that is shaded on the curves.";
  return absent ? `Good news: ${absent}.` : "The band needs the natural frequency, the damping and the size of the excitation.";
}

export class ViewPanel {
  node = element("div.vl-view", { role: "tabpanel" });
  #id = null;
  #parts = [];

  constructor(lab) {
    this.lab = lab;
  }

  draw(state, id) {
    show(this.node, id);
    // Until Python has answered a change of tab, the panel keeps what it had.
    const ready = id && id === state.view?.id;
    this.node.classList.toggle("vl-loading", !ready);
    if (!ready) return;
    if (`${id} ${state.details.drive}` !== this.#id) this.#build(state, id);
    this.#parts.forEach((part) => part.draw(state));
    const hasValue = (name) => id === "limit" || !Number.isNaN(state.values[name] ?? NaN) || name in state.now;
    this.tiles.draw(state, state.view.readouts.filter(hasValue));
    setText(this.note, NOTES[id]?.(state) ?? state.stills.note ?? "");
    show(this.note.parentNode, this.note.textContent);
    show(this.adopt, state.stills.canAdopt);
  }

  clear() {
    this.#parts.forEach((part) => part.remove?.());
    this.#parts = [];
    this.#id = null;
  }

  #build(state, id) {
    this.clear();
    this.#id = `${id} ${state.details.drive}`;
    const fields = state.view.fields.map((field) => new Field(this.lab, field));
    const table = id === "shaft" ? [new DiscTable(this.lab)] : [];
    const figures = id === "forces" ? [new ForcePolygon()] : viewFigures(state, id).map((figure) => new Chart(figure, () => this.lab.redraw()));
    this.#parts = [...fields, ...table, ...figures];
    this.tiles = new Tiles();
    this.note = element("span");
    this.adopt = button("Use the recommended mount", () => this.lab.act({ do: "adopt" }));
    const nodes = (parts) => parts.map((part) => part.node);
    this.node.setAttribute("aria-label", state.views.find((view) => view.id === id).title);
    this.node.dataset.view = id;
    this.node.replaceChildren(
      element("div.vl-fields", {}, ...nodes(fields)),
      ...nodes(table),
      this.tiles.node,
      element("p.vl-note", {}, this.note, this.adopt),
      element("div.vl-figures", {}, ...nodes(figures)),
    );
  }
}
