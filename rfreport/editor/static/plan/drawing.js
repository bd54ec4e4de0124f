// A scene as SVG, in pixels. Names go in as text, never as markup.

const SECTOR_RADIUS = 38;
const LETTER_WIDTH = 6.2;

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const through = (points) => `M${points.map((each) => each.map((n) => n.toFixed(1))).join("L")}`;
const toward = ([x, y], degrees, radius) => [x + radius * Math.sin((degrees * Math.PI) / 180), y - radius * Math.cos((degrees * Math.PI) / 180)];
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

function zones(scene, view) {
  const outline = (ring) => `${through(ring.map((each) => view.pixels(each)))}Z`;
  const areas = scene.zones.map(({ color, rings }) => shape("path", { fill: color, "fill-rule": "evenodd", d: rings.map(outline).join("") }));
  return shape("g", { class: "zones" }, ...areas);
}

function surroundings({ at, sector, circles, is_sector_given: isGiven }, view) {
  const [cx, cy] = view.pixels(at);
  const rounds = Object.values(circles ?? {}).map((radius) => shape("circle", { class: "circle", cx, cy, r: radius * view.scale }));
  if (!sector) return rounds;
  const [start, width] = sector;
  const arc = Array.from({ length: 49 }, (_, step) => toward([cx, cy], start + (width * step) / 48, SECTOR_RADIUS));
  const d = `${through(width < 360 ? [[cx, cy], ...arc] : arc)}Z`;
  return [...rounds, shape("path", { class: isGiven === false ? "sector assumed" : "sector", d })];
}

// Something to take hold of. `key` stays the same from one drawing to the next, and so does the focus.
function handle(kind, key, [x, y], label, ...marks) {
  const attributes = { class: `handle ${kind}`, "data-key": key, transform: `translate(${x},${y})`, tabindex: 0, role: "button", "aria-label": label };
  return shape("g", attributes, shape("title", {}, label), shape("circle", { class: "target", r: kind.startsWith("antenna") ? 14 : 11 }), ...marks);
}

const disc = (r) => shape("circle", { class: "mark", r });
const numeral = (index) => shape("text", { class: "inside" }, index + 1);

// Each label takes the first spot round its point that nothing else has taken.
function labeller(points, [width, height]) {
  const taken = points.map(([x, y]) => [x - 9, y - 9, x + 9, y + 9]);
  const overlaps = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
  return ([x, y], text, kind = "") => {
    const long = text.length * LETTER_WIDTH;
    const spots = [[-long / 2, -25], [12, -7], [-12 - long, -7], [-long / 2, 12], [8, -24], [-8 - long, -24], [8, 11], [-8 - long, 11]];
    const boxes = spots.map(([right, down]) => [x + right, y + down, x + right + long, y + down + 14]);
    const isFree = (box) => box[0] > 0 && box[1] > 0 && box[2] < width && box[3] < height && !taken.some((each) => overlaps(each, box));
    const box = boxes.find(isFree) ?? (kind ? boxes[0] : null);
    if (!box) return [];
    taken.push(box);
    return shape("text", { class: kind, x: (box[0] + box[2]) / 2, y: box[3] - 3, "text-anchor": "middle", "aria-hidden": true }, text);
  };
}

function fence({ corners, fence: result, isJudged }, view, marked) {
  const points = corners.map((each) => view.pixels(each.at));
  if (!points.length) return [];
  const between = points.flatMap((from, index) => {
    const to = points[(index + 1) % points.length];
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) < 44) return [];
    const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    return handle("between", `between ${corners[index].index ?? index}`, middle, `Add a corner after corner ${index + 1}`, disc(3.5));
  });
  return [
    shape("path", { class: isJudged && result?.exceeds ? "fence fails" : "fence", d: `${through(points)}Z` }),
    ...between,
    ...corners.map((each, index) =>
      handle(marked("corner", each), `item ${each.path}`, points[index], `${each.name}, ${spoken(each.at)}`, disc(7.5), numeral(each.index ?? index)),
    ),
  ];
}

// The ends stand at two radii, so that both can be taken where they point the same way.
function sectorEnds({ path, name, at, sector: [start, width] }, view) {
  return [start, start + width].map((degrees, end) => {
    const label = `${end ? "End" : "Start"} of the sector of ${name}, ${Math.round(degrees) % 360}°`;
    const radius = SECTOR_RADIUS + (end && (width < 30 || width > 330) ? 18 : 0);
    return handle("end", `end ${path} ${end}`, toward(view.pixels(at), degrees, radius), label, disc(4.5));
  });
}

export function drawn(scene, view, { chosen, aimed, sketch }) {
  const marked = (kind, { path }) => (path === chosen ? `${kind} chosen` : kind);
  const verdict = (place) => (scene.isJudged && place.level ? (place.exceeds ? "fails" : "within") : "");
  const placeText = (place) => (verdict(place) ? `${place.name}: ${place.level}` : place.name);
  const at = (item) => view.pixels(item.at);
  const label = labeller([...scene.antennas, ...scene.places, ...scene.corners].map(at), view.size);
  const worst = scene.isJudged && scene.fence?.exceeds && view.pixels(scene.fence.worst);
  const turned = scene.antennas.find((each) => each.path === aimed && each.sector);
  return [
    grid(view),
    zones(scene, view),
    ...scene.antennas.flatMap((each) => surroundings(each, view)),
    ...fence(scene, view, marked),
    ...(worst ? [shape("path", { class: "worst", d: `M${worst}m-5,-5l10,10m0,-10l-10,10` }), label(worst, `Fence: ${scene.fence.level}`, "fails")] : []),
    ...scene.places.flatMap((each) => label(at(each), placeText(each), verdict(each) === "fails" ? "fails" : "")),
    ...scene.antennas.flatMap((each) => label(at(each), each.name)),
    ...scene.places.map((each) => {
      const diamond = shape("path", { class: "mark", d: "M0,-8L8,0L0,8L-8,0Z" });
      return handle(marked(`place ${verdict(each)}`, each), `item ${each.path}`, at(each), `${placeText(each)}, ${spoken(each.at)}`, diamond);
    }),
    ...scene.antennas.flatMap((each) => [
      handle(marked("antenna", each), `item ${each.path}`, at(each), `${each.name}, ${spoken(each.at)}`, disc(9.5), numeral(each.index)),
      ...(each === turned ? sectorEnds(each, view) : []),
    ]),
    ...(sketch.length ? [shape("path", { class: "fence sketch", d: through(sketch.map((each) => view.pixels(each))) })] : []),
    ...sketch.map((each) => shape("circle", { class: "mark", r: 3.5, transform: `translate(${view.pixels(each)})` })),
  ];
}
