// Under each occupied area, the surface that people stand on. The server makes a floor and a height of it.

import { $ } from "./common.js";
import { enter, isAnswered, reply, state, watch } from "./state.js";

const form = $("#form");
const controlsOf = (row) => row.querySelectorAll("input, select");
let drawn = null;

function draw() {
  if (!isAnswered() || state.answer === drawn) return;
  drawn = state.answer;
  for (const row of form.querySelectorAll("[data-surface]")) {
    const [[level, unit, below], shown] = [controlsOf(row), reply().surfaces?.[row.dataset.surface]];
    if (!shown) continue;
    below.hidden = !(shown.level > 0);
    level.classList.toggle("needed", reply().fields[`${row.dataset.surface}.height`].is_needed);
    level.placeholder = level.classList.contains("needed") ? "" : "0";
    if (level === document.activeElement && state.lastKey?.path === row.dataset.surface) continue;
    level.value = shown.level ?? "";
    // With no figure, the file holds no unit either, and the one that was chosen stays.
    if (shown.level !== null) unit.value = shown.unit;
    below.selectedIndex = shown.has_stories_below ? 0 : 1;
  }
}

export function setUpSurfaces() {
  form.addEventListener("input", ({ target }) => {
    const row = target.closest("[data-surface]");
    if (!row) return;
    const [level, unit, below] = controlsOf(row);
    if (!level.value && target !== level) return;
    enter({ action: "stand", path: row.dataset.surface, value: level.value, surface: [unit.value, !below.selectedIndex] }, { isKey: target === level });
  });
  // What was typed gives way to how it was read, with its unit.
  form.addEventListener("focusout", ({ target }) => {
    if (!target.closest("[data-surface]")) return;
    drawn = null;
    setTimeout(draw);
  });
  watch(draw);
}
