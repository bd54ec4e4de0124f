// What a drag or a key on a handle means, as an edit. A handle's key is its kind, its subject and any end.

import { itemsOf } from "./scene.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const find = (scene, path) => itemsOf(scene).find((each) => each.path === path);

function aimed({ path, sector: [start, width] }, end, turn) {
  const ends = [start, start + width].map(Math.round);
  ends[end] = turn(ends[end]);
  return { action: "aim", path, points: [ends.map((each) => (each + 720) % 360)] };
}

export function dragged(key, scene, point, view) {
  const [kind, subject, end] = key.split(" ");
  if (kind === "between") return { action: "add", path: "site.fence", index: Number(subject) + 1, points: [view.snapped(point)] };
  if (kind === "item") return { action: "put", path: subject, points: [view.snapped(point)] };
  const antenna = find(scene, subject);
  const bearing = (Math.atan2(point[0] - antenna.at[0], point[1] - antenna.at[1]) * 180) / Math.PI;
  return aimed(antenna, Number(end), () => Math.round(bearing));
}

// An arrow moves by a meter or a degree; with Shift by ten, and with Alt by a tenth of a meter.
export function nudged(key, scene, { key: pressed, shiftKey, altKey }) {
  const [kind, subject, end] = key.split(" ");
  const [arrow, item] = [ARROWS[pressed], find(scene, subject)];
  if (!arrow || !item) return null;
  if (kind === "end") return aimed(item, Number(end), (degrees) => degrees + (arrow[0] + arrow[1]) * (shiftKey ? 10 : 1));
  const step = shiftKey ? 10 : altKey ? 0.1 : 1;
  return { action: "put", path: subject, points: [item.at.map((each, axis) => Number((each + arrow[axis] * step).toFixed(2)))] };
}
