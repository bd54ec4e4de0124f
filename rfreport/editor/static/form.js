// The Form tab: its boxes follow the state, and what is done in them goes to the state.

import { $ } from "./common.js";
import { enter, isAnswered, isFormLocked, isHeldUp, say, state, unanswered, watch } from "./state.js";
import { showTab } from "./tabs.js";

const form = $("#form");
const NO_NOTES = { reading: "", error: "", warning: "" };
let [drawn, drawnRefusals] = [null, null];

// As in "Antenna 2, Band 1, Amplifier power".
export function labelOf(path) {
  const row = document.getElementById(path)?.closest("[data-path]");
  if (!row) return path;
  const names = [$("label", row).textContent];
  for (let part = row; (part = part.parentElement.closest(".part")); ) names.unshift($("summary", part).firstChild.data);
  return names.map((each) => each.trim()).join(", ");
}

function draw() {
  form.inert = isFormLocked();
  const isNew = state.answer !== drawn;
  if (isNew) {
    drawn = state.answer;
    $("#tab-form").disabled = !drawn.reply.has_form;
    if (!drawn.reply.has_form) showTab($("#tab-source"));
    if (drawn.reply.form) replaceForm(drawn.reply.form);
  }
  if (isAnswered() && (isNew || state.refused !== drawnRefusals)) showFields();
  drawnRefusals = state.refused;
  if (isHeldUp()) for (const { path } of unanswered()) showNotes(rowAt(path), NO_NOTES);
  for (const edit of state.refused) {
    showValue(rowAt(edit.path), edit);
    showNotes(rowAt(edit.path), { ...NO_NOTES, error: edit.reason });
  }
}

const rowAt = (path) => $(`[data-path="${path}"]`, form);
// The box that is being typed in keeps its own spelling, such as a space at its end.
const isBeingTyped = (box) => box === document.activeElement && box.id === state.input.edits.at(-1)?.path;

function replaceForm(html) {
  const folds = new Map([...form.querySelectorAll("details")].map((each) => [each.id, each.open]));
  const old = document.activeElement;
  const [wasInForm, wasTyped] = [form.contains(old), isBeingTyped(old)];
  form.innerHTML = html;
  for (const each of form.querySelectorAll("details")) each.open = folds.get(each.id) ?? each.open;
  const last = state.input.edits.at(-1);
  const box = wasInForm && document.getElementById(old.id);
  if (last?.action && !old.matches("input, textarea, select")) focusAfter(last);
  else if (box) {
    if (wasTyped) box.value = old.value;
    box.focus({ preventScroll: true });
    if (typeof old.selectionStart === "number") box.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}

function focusAfter({ action, path }) {
  const add = document.getElementById(`${path.replace(/\.\d+$/, "")}-add`);
  const added = action === "add" && add.parentElement.previousElementSibling.previousElementSibling;
  const next = added ? $(".value", added) : add;
  unfold(next);
  next.focus();
}

function showFields() {
  const refused = new Set(state.refused.map((each) => each.path));
  for (const row of form.querySelectorAll("[data-path]")) {
    const field = drawn.reply.fields[row.dataset.path];
    if (!field || refused.has(row.dataset.path)) continue;
    showNotes(row, field);
    if (!$(".value", row)) continue;
    row.classList.toggle("is-empty", !field.value && !field.error && !field.reading.startsWith("Needed"));
    showValue(row, field);
  }
}

function showNotes(row, notes) {
  if (!row) return;
  if (notes.error && !$(".error", row).textContent) unfold(row);
  for (const kind of Object.keys(NO_NOTES)) {
    const note = $(`.notes .${kind}`, row);
    if (note.textContent !== notes[kind]) note.textContent = notes[kind];
  }
  $(".value", row)?.setAttribute("aria-invalid", Boolean(notes.error));
}

// An anchor can carry an edit to any other box, even the one that now has the focus.
function showValue(row, { value, declared }) {
  const [box, tick] = [$(".value", row), $("[type=checkbox]", row)];
  if (tick) tick.checked = declared;
  if (box.value === value || isBeingTyped(box)) return;
  if (box.options && ![...box.options].some((each) => each.value === value)) box.add(new Option(value, value));
  const wasSelected = box === document.activeElement && box.selectionEnd - box.selectionStart === box.value.length;
  box.value = value;
  if (wasSelected) box.select();
}

function unfold(element) {
  for (let each = element; (each = each.parentElement.closest("details")); ) each.open = true;
}

export function setUpForm() {
  form.oninput = ({ target }) => {
    const row = target.closest("[data-path]");
    enter({ path: row.dataset.path, value: $(".value", row).value, declared: $("[type=checkbox]", row)?.checked });
  };
  form.onclick = ({ target }) => {
    const { action, entry } = target.dataset;
    if (!action) return;
    if (state.refused.length) say("No entry was added or removed.", true);
    else if (action === "add" || confirm("Remove this entry and all that it holds?")) enter({ action, path: entry });
  };
  watch(draw);
}
