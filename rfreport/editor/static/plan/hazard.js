// The hazard on the plan: the zones, and each beam that is over the public limit.

import { arc, shape, through, toward, wedge } from "./shapes.js";

const [FIRST_MARK, BETWEEN_MARKS] = [62, 66];
// With more beams than this, the arcs would bury the plan, so a line leads to each one's height.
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
    return shape("path", { class: "beam", d });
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
      const text = scene.antennas.length > 1 ? `Beam ${each.index + 1}: ${height}` : height;
      for (const turn of turns) {
        const [x, y] = toward(center, middle + turn, radius);
        const written = labels.at([[x, y + 12]], text, "height");
        if (!written.length) continue;
        nearest = hasArcs ? radius + BETWEEN_MARKS : Infinity;
        const guide = through(hasArcs ? arc(center, each.sector, radius) : [center, [x, y]]);
        return [shape("path", { class: "height", d: guide }), shape("path", { class: "cross", d: `M${x - 4},${y}h8M${x},${y - 4}v8` }), ...written];
      }
      return [];
    });
  });
}
