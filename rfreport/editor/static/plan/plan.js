// The Plan tab. It keeps only the gesture under way and the view; a finished gesture is an edit.

import { $, element, setText } from "../common.js";
import { enterThen, lastEntryOf, listOf, remove } from "../entries.js";
import { goTo } from "../going.js";
import { enter, isFormLocked, look, say, showPart, state, watch } from "../state.js";
import { drawn, spoken } from "./drawing.js";
import { dragged, nudged } from "./gestures.js";
import { extentOf, itemsOf, sceneOf } from "./scene.js";
import { View } from "./view.js";

const HINTS = {
  "": "Drag anything, or move it with the arrow keys. Enter opens its fields, and Delete removes it.",
  antennas: "Click where the antenna stands. Esc cancels.",
  places: "Click where people can be. Esc cancels.",
  "site.fence": "Click each corner in turn, then the first again, or press Enter. Esc cancels.",
};
const LEAST_DRAG = 3;
// Room to lay out a site that has nothing on it yet.
const BLANK_SPAN_M = 80;

const [svg, view] = [$("#plan"), new View()];
// The view follows the whole site until the user takes hold of the plan.
let isFollowing = true;
// The pointer's press, as { pixel, ground, key, edit }; and a fence that is being drawn, with the pointer's place.
let [press, sketch, hover] = [null, [], null];
let fittedFor = null;

const handleAt = (key) => $(`[data-key="${key}"]`, svg);
const pixelOf = ({ clientX, clientY }) => [clientX - svg.getBoundingClientRect().left, clientY - svg.getBoundingClientRect().top];
const apart = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);
const partOf = (path) => (path.startsWith("antennas") ? path : path.split(".")[0]);

function draw() {
  if (state.tool !== "site.fence") sketch = [];
  if (state.tab !== "plan") return;
  const scene = sceneOf(press?.edit);
  for (const each of $("#plan-tab").children) each.hidden = Boolean(scene) === (each.id === "no-plan");
  if (!scene) return;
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
  view.size = [svg.clientWidth, svg.clientHeight];
  const points = itemsOf(scene).map((each) => each.at);
  const known = new Set(fittedFor ?? []);
  if (!press && points.some((each) => !known.has(String(each)) && !view.holds(each))) isFollowing = true;
  fittedFor = points.map(String);
  if (isFollowing && !press) view.fit(extentOf(scene), points.length > 1 ? undefined : BLANK_SPAN_M);
}

function caption({ zones, unplaced, has_roof }) {
  const key = ({ color, name }) => {
    const swatch = element("i");
    swatch.style.background = color;
    return element("span", { title: name }, swatch, name.replace(/.*: o/, "O"));
  };
  const notes = [has_roof && "Zones and fences are on the ground. For the roof, see Side.", unplaced && `Occupied areas not on the plan: ${unplaced}`];
  const others = notes.filter(Boolean).map((note) => element("span", { className: "quiet" }, note));
  $("#plan-legend").replaceChildren(...zones.map(key), ...others);
  const { action, points } = press?.edit ?? {};
  setText($("#plan-hint"), !points ? HINTS[state.tool] : action === "aim" ? `${points[0].join("° to ")}°` : spoken(points[0]));
}

function choose(path) {
  showPart(partOf(path), { chosen: path });
}

function add(path, point) {
  look({ tool: "" });
  enterThen({ action: "add", path, points: [view.snapped(point)] }, () => {
    const added = lastEntryOf(path);
    choose(added);
    handleAt(`item ${added}`)?.focus();
  });
}

function finishFence() {
  if (sketch.length < 3) return say("A fence needs at least three corners.", true);
  const replaces = sceneOf().corners.length > 0;
  enter({ action: "outline", path: "site.fence", points: sketch }, { notice: replaces ? "This replaces the fence before. Undo brings that back." : "" });
  showPart("site", { tool: "" });
}

function clickWithTool(pixel) {
  if (state.tool !== "site.fence") return add(state.tool, view.meters(pixel));
  const isNear = (corner) => corner && apart(view.pixels(corner), pixel) < 9;
  if (sketch.length > 2 && (isNear(sketch[0]) || isNear(sketch.at(-1)))) return finishFence();
  if (!isNear(sketch.at(-1))) sketch.push(view.snapped(view.meters(pixel)));
}

// With no pointer to say where, a thing is put in the middle of the view, to be moved with the arrows.
function takeTool(tool, isByKey) {
  isFollowing = false;
  if (!isByKey || isFormLocked()) return look({ tool: state.tool === tool ? "" : tool });
  const [width, height] = view.size;
  if (tool !== "site.fence") return add(tool, view.meters([width / 2 + 40, height / 2 + 40]));
  sketch = [[0.15, 0.1], [0.85, 0.1], [0.85, 0.9], [0.15, 0.9]].map(([x, y]) => view.snapped(view.meters([x * width, y * height])));
  finishFence();
}

function onDown(event) {
  if (event.button || isFormLocked()) return;
  const pixel = pixelOf(event);
  const handle = event.target.closest(".handle");
  // A handle keeps its distance from the pointer, so that it does not jump when it is taken.
  const { e, f } = handle?.transform.baseVal[0].matrix ?? {};
  press = { pixel, ground: view.meters(pixel), key: handle?.dataset.key, grip: handle && [e - pixel[0], f - pixel[1]] };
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
    else press.edit = dragged(press.key, sceneOf(), view.meters(pixel.map((each, axis) => each + press.grip[axis])), view);
  }
  if (press?.hasMoved || sketch.length) draw();
}

function onUp() {
  if (!press) return;
  const { key, edit, hasMoved, pixel, ground } = press;
  press = null;
  if (edit) enter(edit);
  else if (key?.startsWith("between")) enter(dragged(key, sceneOf(), ground, view));
  else if (state.tool && !hasMoved) clickWithTool(pixel);
  if (key?.startsWith("item")) choose(key.split(" ")[1]);
  draw();
}

function onKey(event) {
  const { key } = event.target.dataset;
  if (!key || isFormLocked()) return;
  const [kind, path] = key.split(" ");
  const edit = nudged(key, sceneOf(), event);
  const isPressed = ["Enter", " "].includes(event.key);
  if (edit) {
    isFollowing = false;
    enter(edit, { isKey: true });
    choose(path);
  } else if (isPressed && kind === "between") {
    const { e, f } = event.target.transform.baseVal[0].matrix;
    const added = dragged(key, sceneOf(), view.meters([e, f]), view);
    enterThen(added, () => handleAt(`item site.fence.${added.index}`)?.focus());
  } else if (isPressed) goTo(kind === "end" ? `${path}.azimuth` : path);
  else if (["Delete", "Backspace"].includes(event.key) && kind === "item") {
    if (listOf(path) === "antennas" && sceneOf().antennas.length === 1) say("A station needs one antenna.", true);
    else remove(path, () => $(".handle", svg)?.focus());
  } else return;
  event.preventDefault();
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
      finishFence();
    }
  });
  new ResizeObserver(draw).observe($("#plan-frame"));
  watch(draw);
}
