// One box of the form: finding it, naming it, and showing its value and its notes.

import { $, setText } from "./common.js";
import { state } from "./state.js";

export const NO_NOTES = { reading: "", assumed: "", error: "", warning: "" };
export const boxAt = (path) => document.getElementById(path);
export const tickAt = (path) => document.getElementById(`${path}.declared`);
// The box that is being typed in keeps its own spelling, such as a space at its end.
export const isBeingTyped = (box) => box === document.activeElement && box.id === state.lastKey?.path;

// As in "Antenna 2, Band 1, Amplifier power".
export function labelOf(path) {
  const box = boxAt(path);
  if (!box) return path;
  const label = $("label", box.closest("[data-path]"))?.textContent ?? box.ariaLabel.replace(/.*?, /, "");
  const names = [label.trim()];
  for (let part = box; (part = part.parentElement.closest("[data-title]")); ) names.unshift(part.dataset.title);
  return names.join(", ");
}

export const labelOfEdit = ({ action, path }) => (action === "stand" ? (boxAt(`${path}.height.surface`)?.ariaLabel ?? path) : labelOf(path));

export function unfold(within) {
  for (let each = within; (each = each.parentElement.closest("details")); ) each.open = true;
}

// Few notes change at a key, and leaving the rest alone spares the browser most of its work.
const shownNotes = new WeakMap();

export function showNotes(path, { reading, assumed, source, is_needed, error, warning }) {
  const [notes, box] = [document.getElementById(`${path}-notes`), boxAt(path)];
  const wanted = [reading, assumed, error, warning].join("\n");
  if (!notes || shownNotes.get(notes) === wanted) return;
  shownNotes.set(notes, wanted);
  if (error && !$(".error", notes).textContent) unfold(notes);
  // The dashes say that a value is assumed. A cell has no room to say where else it is from, but its tooltip does.
  const basis = source === "Assumed" || box?.parentElement.matches("td") ? "" : source;
  const texts = { reading: assumed ? basis : reading, error, warning };
  for (const [kind, text] of Object.entries(texts)) setText($(`.${kind}`, notes), text);
  if (!box?.matches(".value") || tickAt(path)) return;
  box.setAttribute("aria-invalid", Boolean(error));
  box.classList.toggle("assumed", Boolean(assumed));
  box.classList.toggle("needed", Boolean(is_needed));
  box.title = assumed && reading;
  if (box.options) box.options[0].text = assumed;
  else box.placeholder = assumed;
}

// An anchor can carry an edit to any other box, even the one that now has the focus.
export function showValue(path, { value, declared }) {
  const [box, tick] = [boxAt(path), tickAt(path)];
  if (!box?.matches(".value")) return;
  if (tick) tick.checked = declared;
  if (box.type === "checkbox") box.checked = declared ?? value === "true";
  if (box.value === value || isBeingTyped(box)) return;
  if (box.options && ![...box.options].some((each) => each.value === value)) box.add(new Option(value, value));
  const wasSelected = box === document.activeElement && box.value && box.selectionEnd - box.selectionStart === box.value.length;
  box.value = value;
  if (wasSelected) box.select();
}
