// Which figures each kind of problem, and each further view, shows.
import { designRegion } from "./design.js";
import { harmonicsFigure, peakFigure, spectrumFigure, traceFigure } from "./forcing.js";
import { reductionChart } from "./reduction.js";
import { responseFigure } from "./response.js";
import { bracketFigure, shaftSketch } from "./shaft.js";
import { decayFigure, driveFigure, historyFigure, motionFigure } from "./time.js";

export function mainFigures({ style, details }) {
  const figures = {
    forced: () => details.curves.map((family) => responseFigure(family, details.drive)),
    free: () => [decayFigure],
    periodic: () => [harmonicsFigure, motionFigure("Summed response")],
    shock: () => [motionFigure("Time response"), peakFigure(details.waveform)],
    random: () => [spectrumFigure(details.waveform), traceFigure],
  };
  return figures[style]?.() ?? [];
}

export function viewFigures({ details }, view) {
  const figures = {
    history: () => [historyFigure, driveFigure],
    relative: () => [responseFigure("weighted", "base")],
    isolation: () => [responseFigure("floor", details.drive), reductionChart],
    design: () => [designRegion],
    shaft: () => [shaftSketch, bracketFigure],
  };
  return figures[view]?.() ?? [];
}
