// The hazard on the plan: the zones, and each beam that is over the public limit.

import { arc, shape, through, toward, wedge } from "./shapes.js";

const [FIRST_MARK, BETWEEN_MARKS] = [62, 66];
// With more beams than this, the arcs would bury the plan, so each has its height at one point.
const WITH_ARCS = 2;

const withBeams = (scene) => scene.antennas.filter((each) => each.beam && each.sector);
const centerOf = ({ at, countedAt }, view) => view.pixels(countedAt ?? at);

export function zones(scene, view) {
  const outline = (ring) => `${through(ring.map((each) => view.pixels(each)))}Z`;
  const area = ({ color, rings }) => shape("path", { fill: color, "fill-rule": "evenodd", d: rings.map(outline).join("") });
  return [shape("g", { class: "zones" }, ...scene.zones.map(area)), shape("g", { class: "roof-zones" }, ...scene.roofZones.map(area))];
}

export function beams(scene, view) {
  const swept = withBeams(scene).map((each) => {
    const center = centerOf(each, view);
    const outOfSight = Math.hypot(...center) + 2 * Math.hypot(...view.size);
    const d = wedge(center, each.sector, Math.min(each.beam.length_m * view.scale, outOfSight));
    return shape("path", { class: "beam", d, "stroke-width": Math.max(2 * each.beam.margin_m * view.scale, 3) });
  });
  return shape("g", { class: "beams" }, ...swept);
}

// Each height goes at the first free spot on its arc, working outward from the middle of the sector.
export function heights(scene, view, labels) {
  const hasArcs = withBeams(scene).length <= WITH_ARCS;
  return withBeams(scene).flatMap((each) => {
    const [center, [start, width]] = [centerOf(each, view), each.sector];
    const turns = Array.from({ length: 37 }, (_, step) => 10 * Math.ceil(step / 2) * (step % 2 ? 1 : -1)).filter((turn) => Math.abs(turn) <= width / 2);
    const middle = width < 360 ? start + width / 2 : 90;
    let nearest = FIRST_MARK;
    return each.beam.marks.flatMap(([meters, height]) => {
      const radius = meters * view.scale;
      if (radius < nearest) return [];
      const text = scene.antennas.length > 1 ? `No. ${each.index + 1}: ${height}` : height;
      const written = labels.at(turns.map((turn) => toward(center, middle + turn, radius)), text, "height");
      if (!written.length) return [];
      nearest = radius + BETWEEN_MARKS * (hasArcs ? 1 : 1.5);
      return [...(hasArcs ? [shape("path", { class: "height", d: through(arc(center, each.sector, radius)) })] : []), ...written];
    });
  });
}
