// The SVG layer over a Plotly chart. Plotly redraws too slowly to follow a slider, so this layer
// draws the markers and labels always, and the lines and ticks whenever Plotly's are out of date.
import { clamp, escaped, set, setMarkup, setText, svg } from "../dom.js";
import { mapping, ticksOf } from "./axis.js";

let count = 0;

export class Overlay {
  #paths = [];
  #markers = [];
  #drawn = "";

  constructor() {
    const clip = svg("clipPath", { id: `vl-clip-${++count}` });
    this.window = clip.appendChild(svg("rect"));
    const clipped = () => svg("g", { "clip-path": `url(#${clip.id})` });
    Object.assign(this, { ticks: svg("g"), areas: clipped(), lines: clipped(), labels: svg("g"), markers: svg("g") });
    // What changes together shares a layer, so that a moving marker repaints nothing else.
    this.layers = [[clip, this.ticks, this.areas, this.lines, this.labels], [this.markers]].map((groups) => {
      const layer = svg("svg", { class: "vl-overlay", "aria-hidden": true });
      layer.append(...groups);
      return layer;
    });
  }

  draw(scene, frame, colours, stale) {
    const { left, right, top, bottom, width, height, fontSize } = frame;
    const view = { ...frame, colours, px: mapping(frame.x, left, right), py: mapping(frame.y, bottom, top) };
    this.#drawMarkers(scene.markers, view);
    const drawn = JSON.stringify([frame.key, stale, scene.bands, scene.rules, scene.lines.map((line) => line.key)]);
    if (drawn === this.#drawn && !scene.areas.length) return;
    this.#drawn = drawn;
    this.layers.forEach((layer) => set(layer, { width, height, "font-size": fontSize, "font-family": colours.font }));
    set(this.window, { x: left, y: top, width: right - left, height: bottom - top });
    setMarkup(this.ticks, stale.axes ? ticksMarkup(view) : "");
    setMarkup(this.areas, areasMarkup(scene, view));
    this.#drawLines(stale.lines ? scene.lines : [], view, frame.key);
    setMarkup(this.labels, labelsMarkup(scene, view));
  }

  #drawLines(lines, view, frameKey) {
    this.#paths.splice(lines.length).forEach(({ node }) => node.remove());
    lines.forEach((line, index) => {
      const path = (this.#paths[index] ??= { node: this.lines.appendChild(svg("path", { fill: "none" })) });
      if (path.key === frameKey + line.key) return;
      path.key = frameKey + line.key;
      set(path.node, { d: pathOf(line, view), stroke: line.colour, "stroke-width": line.width, "stroke-dasharray": line.dash ?? "none" });
    });
  }

  #drawMarkers(markers, view) {
    const drawable = markers.filter((marker) => !Number.isNaN(marker.x + marker.y));
    this.#markers.splice(drawable.length).forEach((parts) => parts.forEach((part) => part.remove()));
    drawable.forEach((marker, index) => {
      const [dot, label] = (this.#markers[index] ??= ["circle", "text"].map((name) => this.markers.appendChild(svg(name))));
      const [x, y] = [view.px(marker.x), view.py(marker.y)];
      const [cx, cy] = [clamp(x, view.left, view.right), clamp(y, view.top, view.bottom)];
      // A marker that is out of range waits at the edge, hollow, with an arrow to where it is.
      const arrow = y < cy - 1 ? " ↑" : y > cy + 1 ? " ↓" : x > cx + 1 ? " →" : x < cx - 1 ? " ←" : "";
      const hollow = marker.hollow || arrow;
      const radius = (marker.size ?? 6) * view.boldness;
      set(dot, {
        cx: cx.toFixed(2), cy: cy.toFixed(2), r: radius, "data-role": marker.role ?? "point", "stroke-width": 2,
        fill: hollow ? view.colours.paper : marker.colour, stroke: hollow ? marker.colour : view.colours.paper,
        visibility: arrow && !marker.role ? "hidden" : "visible",
      });
      const text = marker.label && !(arrow && !marker.role) ? marker.label + arrow : "";
      const side = cx + radius + 0.6 * view.fontSize * (text.length + 1) > view.width || marker.side === "left" ? -1 : 1;
      const below = marker.side === "below" || cy < view.top + view.fontSize + radius;
      setText(label, text);
      set(label, {
        x: (cx + side * (radius + 2)).toFixed(1), y: (below ? cy + radius + view.fontSize : cy - radius - 2).toFixed(1),
        "text-anchor": side > 0 ? "start" : "end", fill: marker.colour, "font-weight": 700, ...halo(view),
      });
    });
  }
}

const halo = (view) => ({ stroke: view.colours.paper, "stroke-width": 3, "paint-order": "stroke" });

function pathOf({ x, y, xScale = 1, yScale = 1 }, { px, py, left, right }) {
  let path = "";
  let pen = "M";
  let [lastAcross, lastUp] = [NaN, NaN];
  for (let index = 0; index < x.length; index++) {
    if (px(x[index + 1] * xScale) < left) continue;
    const [across, up] = [px(x[index] * xScale), py(y[index] * yScale)];
    if (Number.isNaN(across + up)) {
      pen = "M";
      continue;
    }
    if (pen === "L" && Math.abs(across - lastAcross) + Math.abs(up - lastUp) < 1) continue;
    [lastAcross, lastUp] = [across, up];
    path += `${pen}${Math.round(10 * across) / 10} ${Math.round(10 * up) / 10}`;
    pen = "L";
    if (across > right && x[index + 1] > x[index]) break;
  }
  return path;
}

function ticksMarkup(view) {
  const { px, py, left, right, top, bottom, fontSize, colours } = view;
  const across = ticksOf(view.x, right - left, fontSize).map(({ value, text }) =>
    `<path d="M${px(value)} ${top}V${bottom}"/><text x="${px(value)}" y="${bottom + fontSize + 1.5}" text-anchor="middle" stroke="none">${text}</text>`);
  const up = ticksOf(view.y, 1.8 * (bottom - top), fontSize).map(({ value, text }) =>
    `<path d="M${left} ${py(value)}H${right}"/><text x="${left - 1.5}" y="${py(value) + 0.35 * fontSize}" text-anchor="end" stroke="none">${text}</text>`);
  return `<g stroke="${colours.grid}" fill="${colours.muted}">${across.join("")}${up.join("")}</g>`;
}

function areasMarkup({ bands, rules, areas }, view) {
  const { px, py, left, right, top, bottom, colours } = view;
  const shaded = bands.filter((band) => band.to > band.from).map(({ from, to, colour }) =>
    `<path d="M${px(from)} ${top}H${px(to)}V${bottom}H${px(from)}Z" fill="${colour}" opacity="0.11"/>`);
  const filled = areas.map((area) => `<path d="${pathOf(area, { ...view, left: -Infinity, right: Infinity })}Z" fill="${area.colour}" opacity="0.2"/>`);
  const ruled = rules.filter((rule) => Number.isFinite(rule.x ?? rule.y)).map((rule) => {
    const d = "x" in rule ? `M${px(rule.x)} ${top}V${bottom}` : `M${left} ${py(rule.y)}H${right}`;
    return `<path d="${d}" stroke="${rule.colour ?? colours.muted}" stroke-width="${view.boldness}" stroke-dasharray="3 4" opacity="0.8"/>`;
  });
  return [...shaded, ...filled, ...ruled].join("");
}

// Each label takes the first of its places that is in view and clear of the labels before it.
function labelsMarkup({ bands, rules, lines }, view) {
  const { px, py, left, right, top, bottom, colours } = view;
  const size = view.fontSize - 1;
  const taken = [];
  const place = (text, colour, spots, ceiling = top) => {
    const width = 0.52 * size * text.length;
    for (const [x, y, anchor = 0] of spots) {
      const box = [x - anchor * width, y - size, x + (1 - anchor) * width, y];
      const inView = box[0] >= left - 4 && box[2] <= right + 8 && box[1] >= ceiling - 1 && box[3] <= bottom;
      if (!inView || taken.some((other) => box[0] < other[2] && box[2] > other[0] && box[1] < other[3] && box[3] > other[1])) continue;
      taken.push(box);
      return `<text x="${(x).toFixed(1)}" y="${y.toFixed(1)}" fill="${colour}" text-anchor="${["start", "middle", "end"][2 * anchor]}">${escaped(text)}</text>`;
    }
    return "";
  };
  const parts = [
    ...rules.filter((rule) => rule.label).map((rule) => {
      const colour = rule.colour ?? colours.muted;
      if (!("x" in rule)) return place(rule.label, colour, [[right - 3, py(rule.y) - 3, 1], [left + 3, py(rule.y) - 3]]);
      const anchors = rule.before ? [1, 0.5, 0] : [0, 0.5, 1];
      return place(rule.label, colour, anchors.map((anchor) => [px(rule.x) + 6 * anchor - 3, top - 4, anchor]), 0);
    }),
    ...bands.filter((band) => band.to > band.from && px(band.from) < right && px(band.to) > left).map((band) => {
      const rows = (band.low ? [bottom - 5, bottom - 7 - size] : [1, 2, 3].map((row) => top + row * (size + 2)));
      const middle = (Math.max(px(band.from), left) + Math.min(px(band.to), right)) / 2;
      return place(band.label, band.colour, rows.flatMap((y) => [[middle, y, 0.5], [right - 2, y, 1]].slice(0, px(band.to) > right ? 2 : 1)));
    }),
    ...lines.filter((line) => line.label).toReversed().map((line) => {
      const [shift, anchor] = line.labelBefore ? [-4, 1] : [3, 0];
      const spots = line.labelAt.map((index) => [px(line.x[index] * (line.xScale ?? 1)) + shift, py(line.y[index] * (line.yScale ?? 1)) + 1, anchor]);
      return place(line.label, line.labelColour ?? line.colour, spots);
    }),
  ];
  const outline = Object.entries(halo(view)).map(([name, value]) => `${name}="${value}"`).join(" ");
  return `<g font-size="${size}" ${outline}>${parts.join("")}</g>`;
}
