// The animated mechanism, with its equation of motion in the same colours.
import { button, element, set, setMarkup, setText, show, svg } from "../dom.js";
import { brief } from "../format.js";
import { machine } from "./machine.js";
import { PlayedMotion, SteadyMotion } from "./motions.js";
import { whirl } from "./whirl.js";

const WIDTH = 380;
const HEIGHT = 284;
const METRES_PER_CSS_PIXEL = 0.0254 / 96;

const term = (thing, text) => `<span style="color: var(--vl-${thing})">${text}</span>`;
const EQUATIONS = {
  none: "0",
  force: term("drive", "F₀ sin ωt"),
  unbalance: term("drive", "m₀eω² sin ωt"),
  base: `${term("damper", "c")}${term("drive", "ẏ")} + ${term("spring", "k")}${term("drive", "y")}`,
  whirl: term("drive", "meω² cos ωt"),
  other: term("drive", "F(t)"),
};
const STORIES = {
  none: "The mass is let go, and its motion dies away. It then starts again.",
  force: "The arrow F pushes the mass.",
  unbalance: "The unbalanced part m₀ shakes the machine from inside.",
  base: "The base y moves, and drives the mass through the spring and the damper.",
  whirl: "Seen along the shaft: O is the bearing axis, S the shaft's centre and G the centre of mass. The outer dot shows which way the heavy side points.",
};

export class Mechanism {
  #layout = "";
  #frame = 0;
  #playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;

  constructor() {
    this.picture = svg("svg", { viewBox: `0 -20 ${WIDTH} ${HEIGHT}`, class: "vl-drawing", role: "img" });
    this.equation = element("p.vl-equation");
    this.story = element("p.vl-story");
    this.scales = element("p.vl-scales");
    this.toggle = button("", () => {
      this.#playing = !this.#playing;
      this.#run();
    });
    const words = element("div", {}, this.equation, this.story, this.scales, this.toggle);
    this.node = element("div.vl-mechanism.vl-split", { role: "tabpanel", "aria-label": "Mechanism" }, this.picture, words);
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      this.zoom = Math.min(contentRect.width / WIDTH, contentRect.height / HEIGHT);
      this.#describeScales();
    });
    this.observer.observe(this.picture);
  }

  draw(state, visible) {
    show(this.node, visible);
    if (visible) {
      this.#build(state);
      this.slowing = this.motion.aim(state.values, this.drawing, state.details, state.style === "periodic");
      this.#describeScales();
      if (!state.holding) set(this.picture, { "aria-label": this.#description(state) });
    }
    this.#run();
  }

  stop() {
    cancelAnimationFrame(this.#frame);
    this.observer.disconnect();
  }

  #build({ details, style, kind }) {
    const layout = JSON.stringify([details, style]);
    if (layout === this.#layout) return;
    this.#layout = layout;
    this.details = details;
    this.drawing = details.drive === "whirl" ? whirl : machine;
    if (!this.motion || this.motion instanceof SteadyMotion !== (style === "forced")) this.motion = style === "forced" ? new SteadyMotion() : new PlayedMotion();
    this.picture.innerHTML = this.drawing.markup(details, kind === "isolation");
    this.parts = Object.fromEntries([...this.picture.querySelectorAll("[data-part]")].map((part) => [part.dataset.part, part]));
    const right = EQUATIONS[details.waveform ? "other" : details.drive];
    setMarkup(this.equation, `${term("mass", "mẍ")} + ${term("damper", "cẋ")} + ${term("spring", "kx")} = ${right}`);
    const floor = kind === "isolation" ? " The arrow Fₜ is the force that reaches the floor." : "";
    setText(this.story, details.waveform === "impulse" ? "One sharp blow sets the mass moving." : STORIES[details.drive] + floor);
  }

  #description({ values, style }) {
    const lag = style === "forced" ? ` The mass lags the excitation by ${brief((values.lag * 180) / Math.PI)} degrees.` : "";
    return `An animated mechanism. ${this.story.textContent}${lag}`;
  }

  #describeScales() {
    if (!this.slowing) return;
    const { slowed, metresPerPixel, unbounded } = this.slowing;
    const magnified = (this.zoom * METRES_PER_CSS_PIXEL) / metresPerPixel;
    const time = !Number.isFinite(slowed) ? "Time is not to scale." : slowed > 1.005 ? `Time is slowed ${brief(slowed, 2)}×.` : "Time runs at its real pace.";
    let motion = `Motion is ${magnified >= 1 ? `magnified ${brief(magnified, 2)}` : `shrunk ${brief(1 / magnified, 2)}`}×.`;
    if (unbounded) motion = "The real motion is unbounded.";
    else if (!(magnified > 0 && magnified < Infinity)) motion = "Motion is not to scale.";
    setText(this.scales, `${time} ${motion}`);
  }

  #run() {
    setText(this.toggle, this.#playing ? "Pause" : "Play");
    const running = this.#playing && !this.node.hidden;
    if (running && this.#frame) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    if (this.node.hidden) return;
    this.drawing.move(this.parts, this.motion.pose(0), this.details);
    let before;
    const step = (now) => {
      // After a stall or a hidden tab, carry on from the same pose.
      const elapsed = Math.min((now - (before ?? now - 1)) / 1000, 0.05);
      before = now;
      this.drawing.move(this.parts, this.motion.pose(elapsed), this.details);
      this.#frame = requestAnimationFrame(step);
    };
    if (running) this.#frame = requestAnimationFrame(step);
  }
}
