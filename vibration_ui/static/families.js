// Looks up response curves that Python has worked out for a grid of damping ratios.
const families = new Map();
let damping = [];
export let labelledDamping = [];

export function learnFamilies(message) {
  ({ damping, labelled: labelledDamping } = message);
  for (const [name, { x, rows }] of Object.entries(message.curves)) {
    const row = (_, index) => rows.subarray(index * x.length, (index + 1) * x.length);
    families.set(name, { x, rows: damping.map(row), recent: new Map() });
  }
}

export const knowsFamily = (name) => families.has(name);
export const familyX = (name) => families.get(name).x;

// The curve for any ζ, between its two neighbours on the grid.
export function curveAt(name, zeta) {
  const { rows, recent } = families.get(name);
  const above = damping.findIndex((each) => each >= zeta);
  if (above < 0) return rows.at(-1);
  if (damping[above] === zeta) return rows[above];
  if (!recent.has(zeta)) {
    if (recent.size > 16) recent.clear();
    const [low, high] = [damping[above - 1], damping[above]];
    const share = low ? Math.log(zeta / low) / Math.log(high / low) : zeta / high;
    const blend = (from, index) => {
      const to = rows[above][index];
      return from > 0 && to > 0 && Number.isFinite(from) ? from * (to / from) ** share : to;
    };
    recent.set(zeta, rows[above - 1].map(blend));
  }
  return recent.get(zeta);
}
