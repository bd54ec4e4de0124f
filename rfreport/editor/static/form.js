// The form: its boxes follow the state, and what is done in them goes to the state.

import { NO_NOTES, boxAt, isBeingTyped, labelOf, showNotes, showValue, tickAt } from "./boxes.js";
import { $, element, setText } from "./common.js";
import { enter, isFormLocked, isHeldUp, look, shownPart, state, unanswered, watch } from "./state.js";

const form = $("#form");
let [drawn, drawnInput, drawnRefusals, drawnPart] = [null, null, null, null];
// A locked form cannot hold the focus, so it is given back afterwards.
let focusedWhenLocked = "";

function draw() {
  const isLocked = isFormLocked();
  if (isLocked && form.contains(document.activeElement)) focusedWhenLocked = document.activeElement.id;
  if (form.inert !== isLocked) form.inert = isLocked;
  // A key changes only its own box. After anything else, each box shows the answer and what was typed since.
  const isNew = state.answer !== drawn || state.refused !== drawnRefusals || (state.input !== drawnInput && !state.lastKey);
  const html = state.answer?.form !== drawn?.form && state.answer.form;
  [drawn, drawnInput, drawnRefusals] = [state.answer, state.input, state.refused];
  showPart(html);
  if (drawn && isNew) showFields();
  if (isHeldUp()) for (const { path } of unanswered()) showNotes(path, NO_NOTES);
  for (const edit of state.refused) {
    showValue(edit.path, edit);
    showNotes(edit.path, { ...NO_NOTES, error: edit.reason });
  }
  if (isLocked || !focusedWhenLocked) return;
  if (!document.activeElement || document.activeElement === document.body) boxAt(focusedWhenLocked)?.focus();
  focusedWhenLocked = "";
}

function showPart(html) {
  const old = document.activeElement;
  const [wasInForm, wasTyped] = [form.contains(old), isBeingTyped(old)];
  if (html) {
    const opened = [...form.querySelectorAll("details[open]")].map((each) => each.id);
    form.innerHTML = html;
    for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  }
  const part = shownPart();
  for (const each of form.children) each.toggleAttribute("hidden", each.dataset.part !== part);
  for (const each of form.querySelectorAll("tbody[data-entry]")) each.classList.toggle("chosen", each.dataset.entry === state.chosen);
  if (part !== drawnPart) {
    $(".inputs").scrollTop = 0;
    showHelp(null);
  }
  drawnPart = part;
  const box = html && wasInForm && boxAt(old.id);
  if (!box) return;
  if (wasTyped) box.value = old.value;
  box.focus({ preventScroll: true });
  if (typeof old.selectionStart === "number") box.setSelectionRange(old.selectionStart, old.selectionEnd);
}

function showFields() {
  const refused = new Set(state.refused.map((each) => each.path));
  const typedSince = new Map(unanswered().filter((each) => !each.action).map((each) => [each.path, each]));
  for (const row of form.querySelectorAll("[data-path]")) {
    const { path } = row.dataset;
    const field = drawn.reply.fields[path];
    if (!field || refused.has(path)) continue;
    showNotes(path, field);
    showValue(path, typedSince.get(path) ?? field);
  }
  for (const { part, title } of drawn.reply.outline ?? []) {
    for (const each of form.querySelectorAll(`[id="${part}-heading"], [data-named="${part}"]`)) setText(each, title);
  }
}

function showHelp(box) {
  const help = box?.matches(".value") && $(`[id="${box.id}-notes"] .help`)?.textContent;
  const hint = "A dashed box shows what is assumed. Choose a box to read about it here.";
  $("#help").replaceChildren(...(help ? [element("b", {}, `${labelOf(box.id).split(", ").pop()}: `), help] : [hint]));
}

export function setUpForm() {
  form.oninput = ({ target }) => {
    const { path } = target.closest("[data-path]")?.dataset ?? {};
    if (!path) return;
    const box = boxAt(path);
    if (box.matches(".line") && box.value.includes("\n")) box.value = box.value.trim().replace(/\s*\n\s*/g, " ");
    if (box.type === "checkbox") box.value = box.checked ? "true" : "";
    const ifApart = /^site\.l(at|ong)itude$/.test(path) && { if_apart: "ask" };
    enter({ path, value: box.value, declared: tickAt(path)?.checked, doubts_depth: true, ...ifApart }, { isKey: !target.matches("select, [type=checkbox]") });
  };
  form.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches(".line") && event.preventDefault());
  form.addEventListener("focusin", ({ target }) => {
    showHelp(target);
    const { entry } = target.closest(":is(.places, .fence) tbody[data-entry]")?.dataset ?? {};
    if (entry && entry !== state.chosen) queueMicrotask(() => look({ chosen: entry }));
  });
  watch(draw);
}
