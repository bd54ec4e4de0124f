// What a drag or a key on a handle means, as an edit. A handle's key is its kind, its subject and any detail.

import { find } from "./scene.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

// One end never passes the other, which would turn a wide sector into a narrow one.
function turned({ path, sector }, end, degrees) {
  const [start, width] = sector.map(Math.round);
  const wider = Math.min(Math.max(width + (end ? degrees : -degrees), 1), 360);
  const ends = end ? [start, start + wider] : [start + width - wider, start + width];
  return { action: "aim", path, points: [ends.map((each) => (each + 720) % 360)] };
}

function moved({ path, at, corners }, by) {
  if (corners) return { action: "several", path, steps: corners.map((each) => moved(each, by)) };
  return { action: "put", path, points: [at.map((each, axis) => Number((each + by[axis]).toFixed(6)))] };
}

// `scene` holds what the same drag has done so far.
export function dragged(key, scene, point, view) {
  const [kind, subject, detail] = key.split(" ");
  if (kind === "between") return { action: "add", path: detail ?? "site.fence", index: Number(subject) + 1, points: [view.snapped(point)] };
  const item = find(scene, subject);
  if (!item || kind === "aim") return null;
  const by = point.map((each, axis) => each - item.at[axis]);
  if (kind === "item") return item.corners ? moved(item, view.snapped(by)) : { action: "put", path: subject, points: [view.snapped(point)] };
  if (!item.sector) return null;
  const [bearing, end] = [(Math.atan2(...by) * 180) / Math.PI, Number(detail)];
  return turned(item, end, Math.round(((bearing - item.sector[0] - end * item.sector[1] + 1260) % 360) - 180));
}

// An arrow moves by a meter or a degree; with Shift by ten, and with Alt by a tenth of a meter.
export function nudged(key, scene, { key: pressed, shiftKey, altKey }) {
  const [kind, subject, end] = key.split(" ");
  const [arrow, item] = [ARROWS[pressed], find(scene, subject)];
  if (!arrow || !item || kind === "aim") return null;
  if (kind === "end") return turned(item, Number(end), (arrow[0] + arrow[1]) * (shiftKey ? 10 : 1));
  return moved(item, arrow.map((each) => each * (shiftKey ? 10 : altKey ? 0.1 : 1)));
}
