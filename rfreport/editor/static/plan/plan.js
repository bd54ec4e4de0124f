// The Plan tab. It keeps only the gesture under way and the view; a finished gesture is an edit.

import { $, setText } from "../common.js";
import { enterThen, lastEntryOf, listOf, remove } from "../entries.js";
import { goTo } from "../going.js";
import { enter, isFormLocked, look, say, showPart, state, watch } from "../state.js";
import { drawn, spoken } from "./drawing.js";
import { dragged, nudged } from "./gestures.js";
import { drawLegend } from "./legend.js";
import { extentOf, find, itemsOf, sceneOf } from "./scene.js";
import { View } from "./view.js";

const HINTS = {
  "": "Drag anything, or move it with the arrow keys. Enter opens its fields, and Delete removes it.",
  antennas: "Click where the antenna stands. Esc cancels.",
  places: "Click where people can be. Esc cancels.",
  "site.fence": "Click each corner in turn, then the first again, or press Enter. Esc cancels.",
  building: "Click each corner of the building in turn, then the first again, or press Enter. Esc cancels.",
};
// The tools that draw corners, each with the rectangle that it makes from the keyboard, in shares of the view.
const RECTANGLES = { "site.fence": [0.15, 0.1, 0.85, 0.9], building: [0.65, 0.2, 0.8, 0.45] };
const TOO_SOON = "Nothing was changed, since the plan had not yet caught up with your last change. Try again.";
const LEAST_DRAG = 3;
// Room to lay out a site that has nothing on it yet.
const BLANK_SPAN_M = 80;

const [svg, view] = [$("#plan"), new View()];
// The view follows the whole site until the user takes hold of the plan.
let isFollowing = true;
// The pointer's press, as { pixel, ground, key, edit }; and the corners that are being drawn, with the pointer's place.
let [press, sketch, hover] = [null, [], null];
let [fittedFor, lastCorner] = [null, null];

const handleAt = (key) => $(`[data-key="${key}"]`, svg);
const pixelOf = ({ clientX, clientY }) => [clientX - svg.getBoundingClientRect().left, clientY - svg.getBoundingClientRect().top];
const apart = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);
// What a handle belongs to, so that a drag never lands on another thing that has taken its number.
const subjectOf = (key) => {
  const { name, at, corners } = find(sceneOf(), key.split(" ")[1]) ?? {};
  return JSON.stringify(key.startsWith("between") ? itemsOf(sceneOf()).map((each) => each.path) : [name, at, corners?.length]);
};
const partOf = (path) => (path.startsWith("antennas") ? path : path.split(".")[0]);

function draw() {
  if (!RECTANGLES[state.tool]) sketch = [];
  if (state.tab !== "plan") return;
  const scene = sceneOf(press?.edit);
  for (const each of $("#plan-tab").children) if (each.id !== "proposal") each.hidden = Boolean(scene) === (each.id === "no-plan");
  if (!scene) return void (press = null);
  frame(scene);
  const focused = $(":focus", svg)?.dataset.key;
  const aimed = scene.antennas.length === 1 ? scene.antennas[0].path : state.chosen;
  svg.replaceChildren(...drawn(scene, view, { chosen: state.chosen, aimed, sketch: sketch.length && hover ? [...sketch, hover] : sketch }));
  if (focused) handleAt(focused)?.focus({ preventScroll: true });
  svg.classList.toggle("moving", Boolean(press?.edit?.path.startsWith("antennas")));
  svg.classList.toggle("adding", Boolean(state.tool));
  for (const each of document.querySelectorAll("[data-tool]")) each.ariaPressed = each.dataset.tool === state.tool;
  caption(scene);
}

// Whatever an edit puts out of sight brings the whole site back into view.
function frame(scene) {
  // The verdict above grows and shrinks. The ground stays where it is on the screen meanwhile.
  const { left, top } = svg.getBoundingClientRect();
  const [ground, corner] = [view.meters([0, 0]), [left + scrollX, top + scrollY]];
  const [inView, { scale }] = [extentOf(scene).filter((each) => view.holds(each)), view];
  view.size = [svg.clientWidth, svg.clientHeight];
  if (lastCorner) view.pin(ground, lastCorner.map((each, axis) => each - corner[axis]));
  lastCorner = corner;
  // It moves, though, rather than lose what was in view.
  if (!press && inView.some((each) => !view.holds(each))) {
    view.fit(inView);
    view.scale = Math.min(view.scale, scale);
  }
  const points = [...itemsOf(scene).map((each) => each.at), ...scene.proposed];
  const known = new Set(fittedFor ?? []);
  if (!press && points.some((each) => !known.has(String(each)) && !view.holds(each))) isFollowing = true;
  fittedFor = points.map(String);
  if (isFollowing && !press) view.fit(extentOf(scene), points.length > 1 ? undefined : BLANK_SPAN_M);
}

function caption(scene) {
  drawLegend(scene);
  const { action, path, points } = press?.edit ?? {};
  const at = action === "several" ? find(scene, path)?.at : points?.[0];
  setText($("#plan-hint"), !at ? HINTS[state.tool] : action === "aim" ? `Azimuth ${at.join("° to ")}°` : spoken(at));
}

function choose(path) {
  showPart(partOf(path), { chosen: path });
}

function add(path, point) {
  look({ tool: "" });
  enterThen({ action: "add", path, ...(point && { points: [view.snapped(point)] }) }, () => {
    const added = lastEntryOf(path);
    choose(added);
    handleAt(`item ${added}`)?.focus();
  }, { notice: path === "places" ? "This is one point on the ground. If people stand higher there, type that surface. Draw a building with + Building." : "" });
}

function finishSketch(tool = state.tool) {
  if (sketch.length < 3) return say("Click at least three corners first.", true);
  if (isFormLocked()) return say(TOO_SOON, true);
  if (tool === "building") {
    enterThen({ action: "outline", path: "places", points: sketch }, () => goTo(`${lastEntryOf("places")}.height`));
    return showPart("places", { tool: "" });
  }
  const replaces = sceneOf().corners.length > 0;
  enter({ action: "outline", path: "site.fence", points: sketch }, { notice: replaces ? "This replaces the fence before. Undo brings that back." : "" });
  showPart("site", { tool: "" });
}

function clickWithTool(pixel) {
  if (!RECTANGLES[state.tool]) return isFormLocked() ? say(TOO_SOON, true) : add(state.tool, view.meters(pixel));
  const isNear = (corner) => corner && apart(view.pixels(corner), pixel) < 9;
  if (sketch.length > 2 && (isNear(sketch[0]) || isNear(sketch.at(-1)))) return finishSketch();
  if (!isNear(sketch.at(-1))) sketch.push(view.snapped(view.meters(pixel)));
}

// With no pointer to say where, a thing is put in view to be moved with the arrows. An antenna is left unplaced.
function takeTool(tool, isByKey) {
  isFollowing = false;
  sketch = [];
  if (!isByKey || isFormLocked()) return look({ tool: state.tool === tool ? "" : tool });
  const [width, height] = view.size;
  if (!RECTANGLES[tool]) return add(tool, tool === "places" && view.meters([width / 2 + 40, height / 2 + 40]));
  const [west, north, east, south] = RECTANGLES[tool];
  sketch = [[west, north], [east, north], [east, south], [west, south]].map(([x, y]) => view.snapped(view.meters([x * width, y * height])));
  finishSketch(tool);
}

function onDown(event) {
  if (event.button) return;
  const pixel = pixelOf(event);
  const handle = event.target.closest(".handle");
  // A handle keeps its distance from the pointer, so that it does not jump when it is taken.
  const { e, f } = handle?.transform.baseVal[0].matrix ?? {};
  const key = handle?.dataset.key;
  press = { pixel, ground: view.meters(pixel), key, subject: key && subjectOf(key), grip: handle && [e - pixel[0], f - pixel[1]] };
  isFollowing = false;
  svg.setPointerCapture(event.pointerId);
  if (!handle) return;
  event.preventDefault();
  handle.focus({ preventScroll: true });
}

function onMove(event) {
  const pixel = pixelOf(event);
  hover = view.meters(pixel);
  if (press && (press.hasMoved ||= apart(pixel, press.pixel) > LEAST_DRAG)) {
    if (!press.key) view.pin(press.ground, pixel);
    else press.edit = dragged(press.key, sceneOf(press.edit), view.meters(pixel.map((each, axis) => each + press.grip[axis])), view);
  }
  if (press?.hasMoved || sketch.length) draw();
}

function onUp() {
  if (!press) return;
  const { key, subject, hasMoved, pixel, ground } = press;
  const edit = press.edit ?? (key?.startsWith("between") && dragged(key, sceneOf(), ground, view));
  press = null;
  if (key && (edit || hasMoved) && (isFormLocked() || subject !== subjectOf(key))) say(TOO_SOON, true);
  else if (edit) enter(edit);
  else if (key?.startsWith("aim")) goTo(`${key.split(" ")[1]}.azimuth`);
  else if (state.tool && !hasMoved) clickWithTool(pixel);
  if (key?.startsWith("item")) choose(key.split(" ")[1]);
  draw();
}

// The focus goes to the next corner of the same shape or else to nothing, so that a second Delete takes nothing else.
function removeItem(path) {
  const next = /fence|outline/.test(path) ? [path, `${listOf(path)}.0`] : [];
  remove(path, () => (next.map((each) => handleAt(`item ${each}`)).find(Boolean) ?? svg).focus(), find(sceneOf(), path)?.name);
}

function onKey(event) {
  const { key } = event.target.dataset;
  if (!key) return;
  const [kind, path] = key.split(" ");
  const edit = nudged(key, sceneOf(), event);
  const isPressed = ["Enter", " "].includes(event.key);
  const removes = ["Delete", "Backspace"].includes(event.key) && kind === "item";
  if (!edit && !isPressed && !removes) return;
  event.preventDefault();
  if (isFormLocked()) say(TOO_SOON, true);
  else if (edit) {
    isFollowing = false;
    enter(edit, { isKey: true });
    choose(path);
  } else if (isPressed && kind === "between") {
    const { e, f } = event.target.transform.baseVal[0].matrix;
    const added = dragged(key, sceneOf(), view.meters([e, f]), view);
    enterThen(added, () => handleAt(`item ${added.path}.${added.index}`)?.focus());
  } else if (isPressed) goTo(kind === "item" ? path : `${path}.azimuth`);
  else if (listOf(path) === "antennas" && sceneOf().antennas.length === 1) say("A station needs one antenna.", true);
  else removeItem(path);
}

function zoom(factor, pixel) {
  isFollowing = !factor;
  if (factor) view.zoom(factor, pixel);
  draw();
}

export function setUpPlan() {
  Object.assign(svg, { onpointerdown: onDown, onpointermove: onMove, onpointerup: onUp, onkeydown: onKey });
  svg.onpointercancel = () => {
    press = null;
    draw();
  };
  // Tabbing to an antenna shows the ends of its sector, which are then next in turn.
  svg.onkeyup = ({ key, target }) => key === "Tab" && target.dataset.key?.startsWith("item") && choose(target.dataset.key.split(" ")[1]);
  svg.addEventListener("wheel", (event) => {
    if (document.documentElement.scrollHeight > innerHeight && !event.ctrlKey) return; // the page scrolls
    event.preventDefault();
    zoom(Math.exp(-event.deltaY / 500), pixelOf(event));
  }, { passive: false });
  $("#plan-tools").onclick = ({ target: { dataset }, detail }) => {
    if (dataset.tool) takeTool(dataset.tool, detail === 0);
    if (dataset.zoom) zoom(Number(dataset.zoom));
  };
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && (press || state.tool)) {
      press = null;
      look({ tool: "" });
    } else if (event.key === "Enter" && sketch.length) {
      event.preventDefault();
      finishSketch();
    }
  });
  // While corners are being drawn, it is the last of them that is taken back.
  addEventListener("keydown", (event) => {
    const undoes = event.key?.toLowerCase() === "z" && (event.ctrlKey || event.metaKey);
    if (!sketch.length || !(undoes || (event.key === "Backspace" && !event.target.matches("input, textarea")))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    sketch.pop();
    draw();
  }, { capture: true });
  new ResizeObserver(draw).observe($("#plan-frame"));
  watch(draw);
}
