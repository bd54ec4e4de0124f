// The badge and the Results tab. Neither passes for current unless it is of the input as it now is.

import { $ } from "./common.js";
import { chooseAntenna, isCurrent, isHeldUp, state, watch } from "./state.js";

let drawn = null;

// Why what was made from an earlier input will not be replaced in a moment, if that is so.
export function whyOutOfDate() {
  if (isHeldUp()) return "Out of date: this is not for the input as it is now.";
  return state.answer && !state.answer.reply.results ? "Out of date: this is from an earlier input." : "";
}

function badge() {
  if (isHeldUp()) return ["unchecked", "Not checked"];
  if (!isCurrent()) return state.answer ? ["unchecked", "Checking…"] : ["", ""];
  const { status, status_name: name } = state.answer.reply;
  return [status, name[0].toUpperCase() + name.slice(1)];
}

function replaceResults({ problems, results }) {
  $("#problems").innerHTML = problems;
  if (!results) return;
  const focused = $("#results :focus")?.id;
  $("#results").innerHTML = results;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

function draw() {
  if (state.answer !== drawn) replaceResults((drawn = state.answer).reply);
  const [kind, name] = badge();
  $("#status").className = `status ${kind}`;
  if ($("#status").textContent !== name) $("#status").textContent = name;
  const why = $("#results").hasChildNodes() ? whyOutOfDate() : "";
  Object.assign($("#stale"), { hidden: !why, textContent: why });
  $("#outcome").classList.toggle("stale", Boolean(why));
  $("#problems").hidden = isHeldUp();
  for (const each of [$("#problems"), $("#results")]) each.setAttribute("aria-busy", !isCurrent());
}

export function setUpResults() {
  $("#results").onchange = ({ target }) => chooseAntenna(Number(target.value));
  watch(draw);
}
