// A message about the list, with at most one thing to do about it.

import { $ } from "../common.js";

export function say(text, { isError = false, action = "", work } = {}) {
  Object.assign($("#toast"), { hidden: !text, className: isError ? "failed" : "" });
  $("#message").textContent = text;
  Object.assign($("#toast-action"), { hidden: !action, textContent: action, onclick: () => attempt(work) });
  $("#dismiss").onclick = () => say("");
}

export async function attempt(work) {
  try {
    await work();
  } catch ({ message }) {
    say(message, { isError: true });
  }
}
