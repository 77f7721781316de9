// A whirling disc, end on: the bearing axis O, the shaft's centre S and the centre of mass G.
import { set } from "../dom.js";

const CENTRE = [190, 122];
const DISC = 58;
const POINTER = 128;

export const whirl = {
  scale: (gain) => 72 / (gain + 1.6),

  markup: () => `<g transform="translate(${CENTRE})">
    <path class="faint dashed" d="M-150 0H150M0 -135V135"/>
    <circle class="drive solid" data-part="pointer" data-role="excitation" r="3"/>
    <circle class="mass tint" data-part="disc" data-role="mass" r="${DISC}"/>
    <path class="muted thin dashed" data-part="orbit"/><path class="spring" data-part="bow"/><path class="drive" data-part="offset"/>
    <path class="text" d="M-6 0H6M0 -6V6"/><circle class="spring paper" data-part="shaft" r="5"/>
    <circle class="drive solid" data-part="heavy" data-role="centre-of-mass" r="5"/>
    <text class="text" x="-19" y="18">O</text><text class="spring" data-part="shaftName">S</text><text class="drive" data-part="heavyName">G</text></g>`,

  move(parts, { angle, scale, size, lag, verticalSize, verticalLag }) {
    const centre = (turn) => [size * Math.cos(turn - lag), -verticalSize * Math.sin(turn - verticalLag)];
    const [x, y] = centre(angle);
    const [across, up] = [Math.cos(angle), -Math.sin(angle)];
    const [heavyX, heavyY] = [x + scale * across, y + scale * up];
    const orbit = Array.from({ length: 48 }, (_, step) => centre((step * Math.PI) / 24).map((part) => part.toFixed(1)));
    set(parts.orbit, { d: `M${orbit.join("L")}Z` });
    for (const part of [parts.disc, parts.shaft]) set(part, { cx: x, cy: y });
    set(parts.pointer, { cx: POINTER * across, cy: POINTER * up });
    set(parts.heavy, { cx: heavyX, cy: heavyY });
    set(parts.bow, { d: `M0 0L${x} ${y}` });
    set(parts.offset, { d: `M${x} ${y}L${heavyX} ${heavyY}` });
    // The names stand on opposite sides of the line from S to G, so that they never meet.
    set(parts.shaftName, { x: x + 15 * up - 5, y: y - 15 * across + 6 });
    set(parts.heavyName, { x: heavyX - 15 * up - 6, y: heavyY + 15 * across + 6 });
  },
};
