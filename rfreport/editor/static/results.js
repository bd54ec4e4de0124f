// The badge, the key figures and what is to settle. None passes for current unless it is.

import { $, setText } from "./common.js";
import { enter, isCurrent, isHeldUp, reply, state, watch } from "./state.js";

let drawn = null;
// Whether each fold is open, once the user has chosen.
const folds = new Map();

// Why what was made from an earlier input will not be replaced in a moment, if that is so.
export function whyOutOfDate() {
  if (isHeldUp()) return "Out of date: this is not for the input as it is now.";
  return state.answer && !reply().is_studied ? "Out of date: this is from an earlier input." : "";
}

function badge() {
  if (isHeldUp()) return ["unchecked", "Not checked"];
  if (!isCurrent()) return state.answer ? ["unchecked", "Checking…"] : ["", ""];
  const { status, status_name: name } = reply();
  return [status, name[0].toUpperCase() + name.slice(1)];
}

function replaceResults({ settle, figures }) {
  const hadFocus = $("#settle :focus");
  $("#settle").innerHTML = settle;
  for (const each of $("#settle").querySelectorAll("details")) each.open = folds.get(each.id) ?? each.open;
  if (hadFocus) $("#settle").focus({ preventScroll: true });
  if (figures) $("#figures").innerHTML = figures;
}

function draw() {
  if (state.answer !== drawn) replaceResults((drawn = state.answer).reply);
  const [kind, name] = badge();
  $("#status").className = `status ${kind}`;
  setText($("#status"), name);
  setText($("#to-settle"), !isHeldUp() && reply()?.to_settle ? `${reply().to_settle} to settle` : "");
  const why = $("#figures").hasChildNodes() ? whyOutOfDate() : "";
  Object.assign($("#stale"), { hidden: !why, textContent: why });
  $("#figures").classList.toggle("stale", Boolean(why));
  $("#settle").style.visibility = isHeldUp() ? "hidden" : "";
  $("#settle").ariaBusy = $("#figures").ariaBusy = !isCurrent();
}

export function setUpResults() {
  // An answer holds figures and paths of the input that it was made for, and fits no other.
  $("#settle").onclick = ({ target }) => target.dataset.edit && isCurrent() && enter(JSON.parse(target.dataset.edit));
  $("#settle").addEventListener("click", ({ target }) => target.matches("summary") && folds.set(target.parentElement.id, !target.parentElement.open));
  watch(draw);
}
