// Under each occupied area, the surface that people stand on. The server makes a floor and a height of it.

import { $ } from "./common.js";
import { enter, reply, state, unanswered, watch } from "./state.js";

const form = $("#form");
const controlsOf = (row) => row.querySelectorAll("input, select");
// What each choice of the last list sends: stories to the ground, none, or stories to the floor that is given.
const BELOW = ["ground", false, true];
let drawn = [];

function draw() {
  const now = [state.answer, state.input, state.refused];
  if (!state.answer || now.every((each, index) => each === drawn[index])) return;
  drawn = now;
  const waiting = new Map([...unanswered(), ...state.refused].filter((each) => each.action === "stand").map((each) => [each.path, each]));
  for (const row of form.querySelectorAll("[data-surface]")) {
    const path = row.dataset.surface;
    const [[level, unit, below], shown, typed] = [controlsOf(row), reply().surfaces?.[path], waiting.get(path)];
    if (!shown) continue;
    below.hidden = !(shown.level > 0);
    level.classList.toggle("needed", reply().fields[`${path}.height`].is_needed);
    level.placeholder = level.classList.contains("needed") ? "" : "0";
    Object.assign(below.options[2], { hidden: shown.lowest === null, text: `with stories down to ${shown.lowest ?? 0} ${shown.unit}` });
    if (level === document.activeElement && state.lastKey?.path === path) continue;
    const value = typed ? typed.value : String(shown.level ?? "");
    if (level.value !== value) level.value = value;
    // With no figure, the file holds no unit either, and the one that was chosen stays.
    if (typed || shown.level !== null) unit.value = typed ? typed.surface[0] : shown.unit;
    below.selectedIndex = BELOW.indexOf(typed ? typed.surface[1] : shown.has_stories_below && (shown.lowest !== null || "ground"));
  }
}

export function setUpSurfaces() {
  form.addEventListener("input", ({ target }) => {
    const row = target.closest("[data-surface]");
    if (!row) return;
    const [level, unit, below] = controlsOf(row);
    if (!level.value && target !== level) return;
    enter({ action: "stand", path: row.dataset.surface, value: level.value, surface: [unit.value, BELOW[below.selectedIndex]] }, { isKey: target === level });
  });
  // What was typed gives way to how it was read, with its unit.
  form.addEventListener("focusout", ({ target }) => {
    if (!target.closest("[data-surface]")) return;
    drawn = [];
    setTimeout(draw);
  });
  watch(draw);
}
