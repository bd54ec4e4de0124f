// What the page says: the "Saved" mark, what went wrong, and what can be done about it.

import { labelOfEdit } from "./boxes.js";
import { $, element, setText } from "./common.js";
import { areBoxesBehind, discardRefused, enter, isSaved, say, state, watch } from "./state.js";
import { studying } from "./studying.js";

const OPEN_AGAIN = "open the address that it prints in another tab, and this page will carry on.";
const TROUBLES = {
  gone: `rfreport edit is no longer running. Start it with --port ${location.port}, ${OPEN_AGAIN}`,
  locked: `rfreport edit has been started anew. Keep this page, ${OPEN_AGAIN}`,
  silent: "rfreport edit has not answered yet. This page goes on trying.",
};

function lines() {
  const { notice, trouble, refused } = state;
  return [
    notice.text,
    trouble && (TROUBLES[trouble.kind] ?? trouble.message),
    trouble && !isSaved() && "All that you typed is under Text. Copy or download it before you close this page.",
    ...refused.map((each) => (each.answers.length ? each.reason : `Refused: ${labelOfEdit(each)}. Change or discard it to see results and to save.`)),
  ];
}

let drawnRefusals = null;

// An edit that was refused with a question is entered again, with its answer.
function drawAnswers() {
  if (state.refused === drawnRefusals) return;
  drawnRefusals = state.refused;
  const asked = state.refused.filter((each) => each.answers.length);
  const answer = (more) => asked.forEach(({ path, value }) => enter({ path, value, ...more }, { isKey: false }));
  const buttons = (asked[0]?.answers ?? []).map(([words, more]) => element("button", { onclick: () => answer(more) }, words));
  $("#answers").replaceChildren(...buttons);
}

function draw() {
  const [isTroubled, isRefused] = [Boolean(state.trouble), state.refused.length > 0];
  const text = lines().filter(Boolean).join("\n");
  $("#toast").hidden = !text;
  setText($("#message"), text);
  $("#dismiss").hidden = isTroubled || isRefused;
  $("#toast").className = isTroubled || isRefused || state.notice.isError ? "failed" : "";
  $("#remedies").hidden = !isTroubled && !isRefused;
  $("#retry").hidden = $("#rescue").hidden = !isTroubled;
  $("#discard").hidden = !isRefused;
  drawAnswers();
  const unsaved = state.otherVersion === null ? "Unsaved changes" : "Changed on disk";
  $("#saved").textContent = state.savesUnderWay ? "Saving…" : !isSaved() ? unsaved : areBoxesBehind() ? "" : "Saved";
}

export function setUpNotices() {
  $("#retry").onclick = () => studying.now();
  $("#discard").onclick = discardRefused;
  $("#dismiss").onclick = () => say("");
  watch(draw);
}
