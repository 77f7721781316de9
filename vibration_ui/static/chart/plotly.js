// Loads Plotly from this server, and turns a scene into its traces and layout.
import { ticksOf } from "./axis.js";

let requested = false;
let resolveLoaded;
export const plotlyLoaded = new Promise((resolve) => (resolveLoaded = resolve));

export function loadPlotly(address) {
  if (requested) return;
  requested = true;
  const script = Object.assign(document.createElement("script"), { src: address });
  script.onload = () => resolveLoaded(window.Plotly);
  script.onerror = () => (requested = false);
  // The first curves are drawn without Plotly, so let them be painted before it is parsed.
  requestAnimationFrame(() => setTimeout(() => document.head.append(script)));
}

export const CONFIG = { displayModeBar: false, doubleClick: false, showTips: false, showAxisRangeEntryBoxes: false };

export function tracesOf(lines) {
  const scaled = (values, scale = 1) => Array.from(values, (value) => (Number.isFinite(value * scale) ? value * scale : null));
  return lines.map((line) => ({
    type: "scatter",
    mode: "lines",
    name: line.name,
    x: scaled(line.x, line.xScale),
    y: scaled(line.y, line.yScale),
    line: { simplify: false, color: line.colour, width: line.width, dash: line.dash ? line.dash.map((length) => `${length}px`).join(",") : "solid" },
    hovertemplate: "%{x:.4~g}, %{y:.4~g}<extra>%{fullData.name}</extra>",
  }));
}

export function layoutOf(frame, colours, draggable) {
  const axis = (own, length) => {
    const ticks = ticksOf(own, length, frame.fontSize);
    return {
      type: own.log ? "log" : "linear",
      range: own.log ? own.range.map(Math.log10) : [...own.range],
      title: { text: own.title, standoff: 4, font: { size: frame.fontSize } },
      tickvals: ticks.map((tick) => tick.value),
      ticktext: ticks.map((tick) => tick.text),
      tickangle: 0,
      ticklabeloverflow: "allow",
      gridcolor: colours.grid,
      linecolor: colours.faint,
      showline: true,
      zeroline: false,
      automargin: false,
    };
  };
  return {
    width: frame.width,
    height: frame.height,
    margin: { l: frame.left, r: frame.width - frame.right, t: frame.top, b: frame.height - frame.bottom },
    xaxis: axis(frame.x, frame.right - frame.left),
    yaxis: axis(frame.y, 1.8 * (frame.bottom - frame.top)),
    font: { family: colours.font, size: frame.fontSize, color: colours.muted },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    showlegend: false,
    dragmode: draggable && "zoom",
  };
}
