// What is to be drawn: the server's plan, with the moves that it has not yet answered put on top.

import { isCurrent, isHeldUp, reply, state, unanswered } from "../state.js";

export const itemsOf = ({ antennas, places, corners }) => [...antennas, ...places, ...corners];

// `held` is the edit that the pointer would make if it let go now.
export function sceneOf(held) {
  if (!reply()?.plan) return null;
  const scene = structuredClone(reply().plan);
  for (const edit of [...unanswered(), held]) if (edit?.points) apply(edit, scene);
  // A verdict is never shown beside a position that it is not for.
  scene.isJudged = isCurrent() && !held;
  scene.zones = reply().is_studied && !isHeldUp() ? (state.panels.plan?.zones ?? []) : [];
  return scene;
}

function apply({ action, path, index, points, on_earth: isOnEarth }, scene) {
  const item = itemsOf(scene).find((each) => each.path === path);
  if (isOnEarth) return;
  if (action === "put" && item) item.at = points[0];
  if (action === "aim" && item) {
    const [start, end] = points[0];
    Object.assign(item, { sector: [start, (end - start + 360) % 360 || 360], is_sector_given: true });
  }
  const corner = (at) => ({ path: "", name: "New corner", at });
  if (action === "add" && path === "site.fence") scene.corners.splice(index, 0, corner(points[0]));
  if (action === "outline") scene.corners = points.map(corner);
}

// All that a view of the whole must hold.
export function extentOf(scene) {
  // The last zones count even while they are not shown, or a half-typed value would jolt the view.
  const zones = (state.panels.plan?.zones ?? []).flatMap((zone) => zone.rings.flat());
  const rounds = scene.antennas.flatMap(({ at, circles }) =>
    Object.values(circles ?? {}).flatMap((radius) => [at.map((each) => each - radius), at.map((each) => each + radius)]),
  );
  const all = [...itemsOf(scene).map((each) => each.at), ...zones, ...rounds];
  return all.length ? all : [[0, 0]];
}
