// What the page says: the "Saved" mark, what went wrong, and what can be done about it.

import { labelOf } from "./boxes.js";
import { $, setText } from "./common.js";
import { discardRefused, isSaved, say, state, watch } from "./state.js";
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
    ...refused.map(({ path }) => `Refused: ${labelOf(path)}. Change or discard it to see results and to save.`),
  ];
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
  const unsaved = state.otherVersion === null ? "Unsaved changes" : "Changed on disk";
  $("#saved").textContent = state.savesUnderWay ? "Saving…" : isSaved() ? "Saved" : unsaved;
}

export function setUpNotices() {
  $("#retry").onclick = () => studying.now();
  $("#discard").onclick = discardRefused;
  $("#dismiss").onclick = () => say("");
  watch(draw);
}
