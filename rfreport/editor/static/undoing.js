// Undo and Redo, by button and by key. They cover the form, the plan and the text alike.

import { $ } from "./common.js";
import { redo, state, undo, watch } from "./state.js";

export function setUpUndoing() {
  $("#undo").onclick = undo;
  $("#redo").onclick = redo;
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    const isOurs = !event.target.closest("dialog, #archiving");
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key) || !isOurs) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  });
  watch(() => {
    $("#undo").disabled = !state.past.length && !state.refused.length;
    $("#redo").disabled = !state.future.length;
  });
}
