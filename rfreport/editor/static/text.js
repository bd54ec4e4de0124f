// The Text tab, which always gives the user all that they have typed.

import { $, copyName, handOver } from "./common.js";
import { labelOfEdit } from "./boxes.js";
import { enterText, isHeldUp, isTyped, knownText, notInText, shownPart, state, watch } from "./state.js";

const source = $("#text");

// Only the server can put an edit in its place. Until it does, each stands above the file as a comment,
// whose first line station/loading.py knows.
function allTyped() {
  const latest = new Map(notInText().filter(isTyped).map((each) => [each.path, each]));
  if (!latest.size) return knownText();
  const lines = ["Typed in the form, and NOT YET in the file below:", ...[...latest.values()].map(described)];
  return `${lines.join("\n").replace(/^/gm, "# ")}\n\n${knownText()}`;
}

function described(edit) {
  const { value, declared, surface } = edit;
  if (surface && value) return `${labelOfEdit(edit)}: ${value} (${surface[0]}, with ${surface[1] ? "stories" : "none"} below)`;
  const tick = declared === undefined ? "" : declared ? "(ticked) " : "(not ticked) ";
  return `${labelOfEdit(edit)}: ${tick}${value || (tick ? "" : "(cleared)")}`;
}

function draw() {
  $("#source").hidden = shownPart() !== "text";
  // Typing in a text that lacks some of the form's edits would drop them.
  source.readOnly = notInText().length > 0;
  $("#text-state").hidden = !(source.readOnly && isHeldUp());
  if (source.readOnly && !isHeldUp()) return; // it will be in its place in a moment
  const text = isHeldUp() ? allTyped() : knownText();
  if (source.value !== text) source.value = text;
}

export function setUpText() {
  source.oninput = () => enterText(source.value);
  $("#rescue").onclick = () => handOver(new Blob([allTyped()]), `${copyName(state.name)}.yaml`);
  watch(draw);
  draw();
}
