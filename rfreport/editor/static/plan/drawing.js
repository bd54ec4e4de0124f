// A scene as SVG: the ground, the hazard, and a handle for all that can be moved.

import { beams, heights, zones } from "./hazard.js";
import { itemsOf } from "./scene.js";
import { Labels, shape, through, toward, wedge } from "./shapes.js";

const SECTOR_RADIUS = 38;

const plain = (meters) => Number(Math.abs(meters).toFixed(2));
export const spoken = ([east, north]) => `${plain(east)} m ${east < 0 ? "W" : "E"}, ${plain(north)} m ${north < 0 ? "S" : "N"}`;

function grid(view) {
  const [[width, height], step] = [view.size, view.gridStep];
  const [low, high] = [view.meters([0, height]), view.meters([width, 0])];
  const drawn = [];
  for (const axis of [0, 1]) {
    for (let count = Math.ceil(low[axis] / step); count * step < high[axis]; count++) {
      const at = view.pixels([count * step, count * step])[axis];
      const label = count ? `${plain(count * step)} m ${["EW", "NS"][axis][Number(count < 0)]}` : "0";
      drawn.push(shape("path", { class: count ? "rule" : "rule axis", d: axis ? `M0,${at}H${width}` : `M${at},0V${height}` }));
      const place = axis ? { x: 4, y: at - 3 } : { x: at + 3, y: height - 4 };
      if (axis ? at > 14 && at < height - 14 : at < width - 48) drawn.push(shape("text", { class: "scale", ...place }, label));
    }
  }
  drawn.push(shape("text", { x: width - 8, y: 36, "text-anchor": "end" }, "↑ N"));
  return shape("g", { "aria-hidden": true }, ...drawn);
}

function surroundings({ at, countedAt, sector, circles, is_sector_given: isGiven }, view) {
  const [cx, cy] = view.pixels(countedAt ?? at);
  const rounds = Object.values(circles ?? {}).map((radius) => shape("circle", { class: "circle", cx, cy, r: radius * view.scale }));
  if (countedAt) return [...rounds, shape("path", { class: "circle", d: through([[cx, cy], view.pixels(at)]) })];
  // A full circle would be taken for a distance.
  if (!sector || sector[1] >= 360) return rounds;
  return [...rounds, shape("path", { class: isGiven === false ? "sector assumed" : "sector", d: wedge([cx, cy], sector, SECTOR_RADIUS) })];
}

// Something to take hold of. `key` stays the same from one drawing to the next, and so does the focus.
function handle(kind, key, [x, y], label, ...marks) {
  const attributes = { class: `handle ${kind}`, "data-key": key, transform: `translate(${x},${y})`, tabindex: 0, role: "button", "aria-label": label };
  return shape("g", attributes, shape("title", {}, label), shape("circle", { class: "target", r: kind.startsWith("antenna") ? 14 : 11 }), ...marks);
}

const disc = (r) => shape("circle", { class: "mark", r });
const numeral = (index) => shape("text", { class: "inside" }, index + 1);
const ring = (points) => `${through(points)}Z`;
const cross = (at) => shape("path", { class: "worst", d: `M${at}m-5,-5l10,10m0,-10l-10,10` });

// Those of a fence or of a building. `list` is a building's path, and a corner is `small` until that is chosen.
function cornerHandles(corners, view, marked, { list = "", owner = "", small = false } = {}) {
  const points = corners.map((each) => view.pixels(each.at));
  const between = points.flatMap((from, index) => {
    const to = points[(index + 1) % points.length];
    if (small || Math.hypot(to[0] - from[0], to[1] - from[1]) < 44) return [];
    const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    return handle("between", `between ${corners[index].index ?? index} ${list}`.trim(), middle, `Add a corner after corner ${index + 1}${owner}`, disc(3.5));
  });
  const marks = (each, index) => (small ? [disc(2.5)] : [disc(9), shape("text", { class: "inside corner-name" }, `C${(each.index ?? index) + 1}`)]);
  const label = (each) => `${each.name}${owner}, ${spoken(each.at)}`;
  return [...between, ...corners.map((each, index) => handle(marked("corner", each), `item ${each.path}`, points[index], label(each), ...marks(each, index)))];
}

// A full circle has no ends to drag. Narrowing it is a statement to the FCC, so it is typed.
function sectorHandles({ path, name, at, sector: [start, width] }, view, labels) {
  const center = view.pixels(at);
  if (width >= 360) {
    const [text] = labels.beside(center, "Any azimuth", "link");
    const spot = ["x", "y"].map((axis) => Number(text.getAttribute(axis)));
    for (const axis of ["x", "y"]) text.removeAttribute(axis);
    return [handle("aim", `aim ${path}`, spot, `${name} may point at any azimuth. Type its sector`, text)];
  }
  // The ends stand at two radii, so that both can be taken where they point the same way.
  const ends = [toward(center, start, SECTOR_RADIUS), toward(center, start + width, SECTOR_RADIUS + (width < 30 || width > 330 ? 22 : 0))];
  labels.keepClear(ends);
  return [start, start + width].flatMap((degrees, end) => {
    const [azimuth, spot] = [`${Math.round(degrees) % 360}°`, ends[end]];
    const grip = handle("end", `end ${path} ${end}`, spot, `${end ? "End" : "Start"} of the sector of ${name}, ${azimuth}`, disc(4.5));
    // Its label goes outward, or else to the side that is away from the other end.
    const ways = [0, 45, 90, -45, 135].map((turn) => toward([0, 0], degrees + (end ? turn : -turn), 1));
    const spots = [1, 1.7, 2.4].flatMap((far) => ways.map(([x, y]) => [spot[0] + 40 * x * far, spot[1] + 17 * y * far]));
    return [grip, ...labels.at(spots, `${end ? "To" : "From"} ${azimuth}`, "azimuth", true)];
  });
}

export function drawn(scene, view, { chosen, aimed, sketch }) {
  const marked = (kind, { path }) => (path === chosen ? `${kind} chosen` : kind);
  const verdict = (place) => (scene.isJudged && place.level ? (place.exceeds ? "fails" : "within") : "");
  const placeText = (place) => (verdict(place) ? `${place.name}: ${place.level}` : place.name);
  const antennaText = ({ name, countedAt }) => (countedAt ? `${name}, not placed` : name);
  const at = (item) => view.pixels(item.at);
  const labels = new Labels(itemsOf(scene).map(at), view.size);
  const worst = scene.isJudged && scene.fence?.exceeds && view.pixels(scene.fence.worst);
  const buildings = scene.places.filter((each) => each.corners);
  const turned = scene.antennas.find((each) => each.path === aimed && each.sector && !each.countedAt);

  // What matters most is labeled first.
  const named = [
    ...(worst ? [cross(worst), ...labels.beside(worst, `Fence: ${scene.fence.level}`, "fails")] : []),
    ...buildings.filter((each) => verdict(each) === "fails").map((each) => cross(view.pixels(each.worst))),
    ...scene.places.flatMap((each) => labels.beside(at(each), placeText(each), verdict(each) === "fails" ? "fails" : "")),
    ...scene.antennas.flatMap((each) => labels.beside(at(each), antennaText(each), each.countedAt ? "unplaced" : "")),
  ];
  const aiming = turned ? sectorHandles(turned, view, labels) : [];
  for (const { corners } of [scene, ...buildings]) labels.keepOff(corners.map(at));

  const placeHandles = (each) => {
    const { path, name, corners = [] } = each;
    const diamond = shape("path", { class: "mark", d: "M0,-8L8,0L0,8L-8,0Z" });
    const walls = corners.length ? [shape("path", { class: "walls", d: ring(corners.map((corner) => at(corner).map((n, axis) => n - at(each)[axis]))) })] : [];
    const small = !`${chosen}.`.startsWith(`${path}.`);
    return [
      handle(marked(`place ${verdict(each)}`, each), `item ${path}`, at(each), `${placeText(each)}, ${spoken(each.at)}`, ...walls, diamond),
      ...cornerHandles(corners, view, marked, { list: `${path}.outline`, owner: ` of ${name}`, small }),
    ];
  };
  return [
    beams(scene, view),
    grid(view),
    ...buildings.map((each) => shape("path", { class: `building ${verdict(each)}`, d: ring(each.corners.map(at)) })),
    ...zones(scene, view),
    ...heights(scene, view, labels),
    ...scene.antennas.flatMap((each) => surroundings(each, view)),
    ...(scene.corners.length ? [shape("path", { class: worst ? "fence fails" : "fence", d: ring(scene.corners.map(at)) })] : []),
    ...(scene.proposed.length ? [shape("path", { class: "fence proposed", d: ring(scene.proposed.map((each) => view.pixels(each))) })] : []),
    ...scene.places.flatMap(placeHandles),
    ...cornerHandles(scene.corners, view, marked),
    ...named,
    ...scene.antennas.flatMap((each) => {
      const kind = marked(each.countedAt ? "antenna unplaced" : "antenna", each);
      const label = each.countedAt ? `${antennaText(each)}. Until you drag it, it counts as standing at 0, 0` : `${each.name}, ${spoken(each.at)}`;
      return [handle(kind, `item ${each.path}`, at(each), label, disc(9.5), numeral(each.index)), ...(each === turned ? aiming : [])];
    }),
    ...(sketch.length ? [shape("path", { class: "fence sketch", d: through(sketch.map((each) => view.pixels(each))) })] : []),
    ...sketch.map((each) => shape("circle", { class: "mark", r: 3.5, transform: `translate(${view.pixels(each)})` })),
  ];
}
