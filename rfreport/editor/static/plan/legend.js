// The key to the plan's colors.

import { $, element } from "../common.js";

function key(text, title, { className = "", color = "" }) {
  const swatch = element("i", { className });
  swatch.style.background = color;
  return element("span", { title }, swatch, text);
}

export function drawLegend({ antennas, zones, roofZones, unplaced, fence }) {
  const colors = new Map([...zones, ...roofZones].map(({ name, color }) => [name, color]));
  const keys = [
    ...[...colors].map(([name, color]) => key(name, "", { color })),
    roofZones.length && key("On a roof", "The zones on an antenna’s roof, drawn as if the roof had no edge.", { className: "roof" }),
    antennas.some((each) => each.beam) && key("Beam overhead", "The ground under a beam that is over the public limit. A cross marks its least height above ground level (AGL).", { className: "beam" }),
    fence && key(fence.name, "", { className: "fence" }),
    unplaced && element("span", { className: "quiet" }, `Occupied areas not on the plan: ${unplaced}`),
  ];
  $("#plan-legend").replaceChildren(...keys.filter(Boolean));
}
