// What each tab shows is fetched while it is in view, and marked when it is out of date.

import { keepAsking } from "./asking.js";
import { boxAt } from "./boxes.js";
import { $, ask, setText } from "./common.js";
import { loadPreview } from "./preview.js";
import { whyOutOfDate } from "./results.js";
import { enter, isCurrent, isFormLocked, isHeldUp, look, reply, setPanel, state, watch } from "./state.js";

const fill = (name, address, more) => async (subject, signal) => {
  const { html } = await ask(address, { ...subject, ...more }, signal);
  const focused = $(`#${name} :focus`)?.id;
  $(`#${name}`).innerHTML = html;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
};

// `choice` is the part of the state, besides the text, that a panel depends on.
const PANELS = [
  { name: "plan", load: (subject, signal) => ask("/zones", subject, signal) },
  { name: "side", load: fill("side", "/drawings", { figure: "side-view" }), choice: "antenna" },
  { name: "beam", load: fill("beam", "/drawings", { figure: "plot" }), choice: "antenna" },
  { name: "levels", load: fill("levels", "/levels"), choice: "antenna" },
  { name: "form312", load: fill("form312", "/form312") },
  { name: "audit", load: fill("audit", "/audit") },
  { name: "preview", load: loadPreview },
  { name: "history", load: fill("history", "/history"), choice: "compared", needsNoStudy: true },
];

// What the panel should show. Null while that is not known, or there is nothing to show.
function subjectOf({ choice, needsNoStudy }) {
  if (!isCurrent() || !(needsNoStudy || reply().is_studied)) return null;
  return { name: state.name, text: reply().text, ...(choice && { [choice]: state[choice] }) };
}

const held = (panel) => state.panels[panel.name] ?? {};
const isSame = (one, other) => Boolean(one && other) && Object.keys(one).every((key) => one[key] === other[key]);
const isFresh = (panel) => isSame(held(panel).subject, subjectOf(panel));
const wanted = (panel) => (state.tab !== panel.name || isFresh(panel) ? null : subjectOf(panel));

async function fetchPanel(panel, signal) {
  const subject = wanted(panel);
  if (!subject) return false;
  panel.isOvertaken = false;
  setPanel(panel.name, { ...held(panel), subject: null });
  try {
    const data = await panel.load(subject, signal);
    setPanel(panel.name, { ...data, hasShown: true, subject: panel.isOvertaken ? null : subject });
  } catch (error) {
    setPanel(panel.name, { ...held(panel), error: error.message });
    return error.kind !== undefined;
  }
  return false;
}

function whyNotFresh(panel) {
  const { error, hasShown } = held(panel);
  const outOfDate = !panel.needsNoStudy || isHeldUp() ? whyOutOfDate() : "";
  if (!outOfDate) return error ? `Out of date: ${error}` : "";
  if (panel.name === "plan" && !isHeldUp()) return "No zones are shown until the station can be studied.";
  return hasShown || isHeldUp() ? outOfDate : "This appears once the station can be studied.";
}

function draw(panel) {
  const why = isFresh(panel) ? "" : whyNotFresh(panel);
  setText($(`#${panel.name}-state`), why);
  $(`#${panel.name}`).classList.toggle("stale", Boolean(why));
  $(`#${panel.name}`).ariaBusy = !isFresh(panel);
}

function follow(panel) {
  const subject = wanted(panel);
  const isNew = subject && !isSame(subject, panel.asked);
  panel.asked = subject;
  if (isNew) queueMicrotask(panel.asking.soon); // once every watcher has seen this state
  draw(panel);
}

// The templates and the archive can change outside the page, so their panels are fetched anew.
export function refreshPanels(name = state.tab) {
  if (!["preview", "history"].includes(name)) return;
  const panel = PANELS.find((each) => each.name === name);
  Object.assign(panel, { asked: null, isOvertaken: true });
  setPanel(name, { ...held(panel), subject: null });
}

export function setUpPanels() {
  for (const panel of PANELS) {
    const late = () => setPanel(panel.name, { ...held(panel), error: "rfreport edit has not sent it yet." });
    panel.asking = keepAsking((signal) => fetchPanel(panel, signal), late);
    watch(() => follow(panel));
  }
  // The style is the station's own, so the preview, the PDF and the archive never differ.
  const style = $("#preview-style");
  style.onchange = () => enter({ path: "style", value: style.value }, { isKey: false });
  watch(() => {
    style.disabled = !boxAt("style") || isFormLocked();
    style.value = boxAt("style")?.value.toLowerCase() || style.options[0].value;
  });
  $("#history").onchange = () => look({ compared: [$("#compare-from"), $("#compare-to")].map((each) => Number(each.value)) });
}
