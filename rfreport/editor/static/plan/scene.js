// What is to be drawn: the server's plan, with the moves that it has not yet answered put on top.

import { isCurrent, isHeldUp, offered, reply, state, unanswered } from "../state.js";

const LEAST_GAP_M = 8;

export const itemsOf = ({ antennas, places, corners }) => [...antennas, ...places, ...corners, ...places.flatMap((each) => each.corners ?? [])];
export const find = (scene, path) => itemsOf(scene).find((each) => each.path === path);
const rangesOf = (items) => [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...items.map((each) => each.at[axis]))));

// `held` is the edit that the pointer would make if it let go now.
export function sceneOf(held) {
  if (!reply()?.plan) return null;
  const scene = structuredClone(reply().plan);
  setAsideUnplaced(scene);
  for (const edit of [...unanswered(), held]) if (edit) apply(edit, scene);
  for (const each of scene.places) if (each.corners) each.at = rangesOf(each.corners).map(([low, high]) => (low + high) / 2);
  // A verdict is never shown beside a position that it is not for.
  scene.isJudged = isCurrent() && !held;
  const panel = reply().is_studied && !isHeldUp() ? state.panels.plan : null;
  return { ...scene, zones: panel?.zones ?? [], roofZones: panel?.roof_zones ?? [], proposed: offered()?.edit.points ?? [] };
}

// An antenna with no position is drawn beside the one before. The study has it at `countedAt`.
function setAsideUnplaced(scene) {
  const gap = Math.max(LEAST_GAP_M, ...rangesOf(itemsOf(scene)).map(([low, high]) => Math.round((high - low) / 15)));
  scene.antennas.forEach((each, index) => {
    const [east, north] = scene.antennas[index - 1]?.at ?? [];
    if (!each.is_placed) Object.assign(each, { countedAt: each.at, at: [east + gap, north] });
  });
}

function apply({ action, path, index, points, steps, on_earth: isOnEarth }, scene) {
  for (const step of steps ?? []) apply(step, scene);
  if (isOnEarth || !points) return;
  const item = find(scene, path);
  if (action === "put" && item) Object.assign(item, { at: points[0], countedAt: null });
  if (action === "aim" && item) {
    const [start, end] = points[0];
    Object.assign(item, { sector: [start, (end - start + 360) % 360 || 360], is_sector_given: true });
  }
  const corner = (at) => ({ path: "", name: "New corner", at });
  const owner = path === "site.fence" ? scene : path.endsWith(".outline") && find(scene, path.replace(".outline", ""));
  if (action === "add" && owner) owner.corners.splice(index, 0, corner(points[0]));
  if (action === "outline" && owner) owner.corners = points.map(corner);
  if (action === "outline" && path === "places") scene.places.push({ path: "", name: "New building", corners: points.map(corner) });
}

// All that a view of the whole must hold.
export function extentOf(scene) {
  // The last zones count even while they are not shown, or a half-typed value would jolt the view.
  const { zones = [], roof_zones: roofZones = [] } = state.panels.plan ?? {};
  const rings = [...zones, ...roofZones].flatMap((zone) => zone.rings.flat());
  const rounds = scene.antennas.flatMap(({ at, countedAt, circles }) =>
    [0, ...Object.values(circles ?? {})].flatMap((radius) => [-radius, radius].map((away) => (countedAt ?? at).map((each) => each + away))),
  );
  const all = [...itemsOf(scene).map((each) => each.at), ...rings, ...rounds, ...scene.proposed];
  return all.length ? all : [[0, 0]];
}
