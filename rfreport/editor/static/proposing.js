// Edits that the server works out: a fence that holds, and what was drawn in Google Earth.

import { $, ask } from "./common.js";
import { attempt, wholeInput } from "./saving.js";
import { enter, look, request, say, state } from "./state.js";

async function propose(address, body, meanwhile) {
  const input = wholeInput("Nothing was changed");
  say(meanwhile);
  const { edit, message } = await ask(address, body);
  if (state.input !== input) throw new Error("Nothing was changed, as you went on editing meanwhile. Try again.");
  look({ tab: "plan", tool: "" });
  enter(edit, { notice: message });
}

export function setUpProposing() {
  const chooser = $("#drawing");
  addEventListener("click", ({ target }) => {
    if (target.dataset.propose === "fence") attempt(() => propose("/fit_fence", request(), "Fitting a fence…"));
    if (target.dataset.propose === "earth") chooser.click();
  });
  chooser.onchange = () => {
    const body = new FormData();
    body.set("drawing", chooser.files[0]);
    body.set("message", JSON.stringify(request()));
    chooser.value = "";
    attempt(() => propose("/read_earth", body, "Reading the drawing…"));
  };
}
