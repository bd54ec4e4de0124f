// The buttons that add, copy, move and remove an entry, and where the user is left afterwards.

import { boxAt } from "./boxes.js";
import { goTo } from "./going.js";
import { enter, isAnswered, isFormLocked, reply, showPart, state, watch } from "./state.js";

let waiting = null;

// Enters an edit and, once it has been made, calls `then`; unless the user has done more meanwhile.
export function enterThen(edit, then, options) {
  enter(edit, options);
  waiting = { edit, then };
}

export const listOf = (path) => path.replace(/\.\d+$/, "");

export function lastEntryOf(list) {
  const indexes = Object.keys(reply().fields).filter((each) => each.startsWith(`${list}.`));
  return `${list}.${Math.max(...indexes.map((each) => parseInt(each.slice(list.length + 1))))}`;
}

export function remove(path, then = () => {}, name = "") {
  enterThen({ action: "remove", path }, then, { notice: `Removed${name && ` ${name}`}. Undo brings it back.` });
}

const AFTERWARDS = {
  add: (path) => goTo(lastEntryOf(path)),
  copy: (path) => goTo(lastEntryOf(listOf(path))),
  move(path, index) {
    const moved = `${listOf(path)}.${index}`;
    if (listOf(path) === "antennas") showPart(moved);
    const button = boxAt(`${moved}-${index < Number(path.split(".").at(-1)) ? "up" : "down"}`);
    (button.disabled ? boxAt(`${moved}-heading`) : button).focus();
  },
};

export function setUpEntries() {
  addEventListener("click", ({ target }) => {
    const { action, entry: path, index } = target.closest("button")?.dataset ?? {};
    if (!action || isFormLocked()) return;
    if (action === "remove") return remove(path, () => boxAt(`${listOf(path)}-add`)?.focus());
    const edit = { action, path, ...(index && { index: Number(index) }) };
    enterThen(edit, () => AFTERWARDS[action](path, edit.index));
  });
  watch(() => {
    if (!waiting || !isAnswered()) return;
    const { edit, then } = waiting;
    waiting = null;
    if (state.input.edits.at(-1) === edit) queueMicrotask(then);
  });
}
