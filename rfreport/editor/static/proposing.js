// Edits that the server works out and the user accepts: a fence that holds, and what was drawn in Google Earth.

import { $, ask, openDialog, setText } from "./common.js";
import { attempt, wholeInput } from "./saving.js";
import { enter, look, offer, offered, request, say, state, watch } from "./state.js";

async function proposal(address, body, meanwhile) {
  const input = wholeInput("Nothing was changed");
  say(meanwhile);
  const answer = await ask(address, body).finally(() => say(""));
  if (state.input !== input) throw new Error("Nothing was changed, as you went on editing meanwhile. Try again.");
  return { ...answer, input };
}

async function fitFence() {
  offer(await proposal("/fit_fence", request(), "Fitting a fence…"));
  look({ tab: "plan", tool: "" });
  $("#proposal").scrollIntoView({ block: "nearest" });
  $("#decline").focus();
}

async function readEarth(file) {
  // It is sent twice, and may change on disk between.
  const [drawing, input] = [new Blob([await file.arrayBuffer()]), state.input];
  const read = (roles) => {
    if (state.input !== input) throw new Error("The station has changed meanwhile. Cancel, and read the file again.");
    const body = new FormData();
    body.set("drawing", drawing, file.name);
    body.set("message", JSON.stringify(request({ roles })));
    return proposal("/read_earth", body, "Reading the drawing…");
  };
  $("#shapes").innerHTML = (await read()).html;
  openDialog($("#roles"), async (form) => {
    const { edit, message } = await read([...form.querySelectorAll("select")].map((each) => each.value));
    look({ tab: "plan", tool: "" });
    if (edit.steps) enter(edit, { notice: message });
    else say(message);
  });
}

export function setUpProposing() {
  const chooser = $("#drawing");
  addEventListener("click", ({ target }) => {
    if (target.dataset.propose === "fence") attempt(fitFence);
    if (target.dataset.propose === "earth") chooser.click();
  });
  chooser.onchange = () => attempt(() => readEarth(chooser.files[0]).finally(() => (chooser.value = "")));
  $("#shapes").onclick = ({ target }) => {
    if (target.id === "rest-are-areas") for (const each of $("#shapes").querySelectorAll("select")) each.value ||= "places";
  };
  $("#accept").onclick = () => enter(offered().edit, { notice: "The exhibit now describes this fence. Undo takes it back." });
  $("#decline").onclick = () => offer(null);
  $("#proposal").onclick = () => offered() || $("#plan-tools [data-propose=fence]").focus();
  watch(() => {
    $("#proposal").hidden = !offered();
    setText($("#proposal-text"), offered()?.message ?? "");
  });
}
