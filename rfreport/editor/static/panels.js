// The drawings, the exhibit and the archive: each is fetched while in view, and marked when out of date.

import { keepAsking } from "./asking.js";
import { $, ask, failure } from "./common.js";
import { whyOutOfDate } from "./results.js";
import { chooseStyle, isCurrent, isHeldUp, setPanel, state, watch } from "./state.js";

const fill = (name) => async (subject, signal) => {
  $(`#${name}`).innerHTML = (await ask(`/${name}`, subject, signal)).html;
};

function loadPreview(subject, signal) {
  const frame = $("iframe");
  return new Promise((done, fail) => {
    const failed = () => fail(failure("failed", "rfreport edit did not send it."));
    frame.onload = () => {
      const visit = frame.contentDocument && frame.contentWindow.performance.getEntriesByType("navigation")[0];
      if (!frame.contentDocument || visit?.responseStatus >= 500) failed();
      else done();
    };
    signal.onabort = failed;
    $("#previewing").elements.message.value = JSON.stringify(subject);
    $("#previewing").submit();
  });
}

// `choice` is the part of the state, besides the text, that a panel depends on.
const PANELS = [
  { name: "drawings", tab: "live", body: $("#drawings"), load: fill("drawings"), choice: "antenna", needsStudy: true },
  { name: "preview", tab: "preview", body: $("iframe"), load: loadPreview, choice: "style", needsStudy: true },
  { name: "history", tab: "archive", body: $("#history"), load: fill("history") },
];

// What the panel should show. Null while that is not known, or there is nothing to show.
function subjectOf({ choice, needsStudy }) {
  if (!isCurrent() || (needsStudy && !state.answer.reply.results)) return null;
  return { name: state.name, text: state.answer.reply.text, ...(choice && { [choice]: state[choice] }) };
}

const isSame = (one, other) => Boolean(one && other) && Object.keys(one).every((key) => one[key] === other[key]);
const isFresh = (panel) => isSame(state.panels[panel.name]?.subject, subjectOf(panel));
const wanted = (panel) => ($(`#${panel.tab}`).hidden || isFresh(panel) ? null : subjectOf(panel));

async function fetchPanel(panel, signal) {
  const subject = wanted(panel);
  if (!subject) return false;
  panel.isOvertaken = false;
  setPanel(panel.name, { error: state.panels[panel.name]?.error });
  try {
    await panel.load(subject, signal);
  } catch (error) {
    setPanel(panel.name, { error: error.message });
    return error.kind !== undefined;
  }
  setPanel(panel.name, panel.isOvertaken ? {} : { subject });
  return false;
}

function draw(panel) {
  const { error } = state.panels[panel.name] ?? {};
  const outOfDate = panel.needsStudy || isHeldUp() ? whyOutOfDate() : "";
  // The drawings lie within the results, and share their mark.
  const isMarked = panel.name === "drawings" && outOfDate;
  const why = isFresh(panel) || isMarked ? "" : outOfDate || (error ? `Out of date: ${error}` : "");
  const label = $(`#${panel.name}-state`);
  if (label.textContent !== why) label.textContent = why;
  panel.body.classList.toggle("stale", Boolean(why));
  panel.body.setAttribute("aria-busy", !isFresh(panel));
}

function follow(panel) {
  const subject = wanted(panel);
  const isNew = subject && !isSame(subject, panel.asked);
  panel.asked = subject;
  if (isNew) queueMicrotask(panel.asking.soon); // once every watcher has seen this state
  draw(panel);
}

// The templates and the archive can change outside the page, so their panels are fetched anew.
export function refreshPanels() {
  for (const panel of PANELS.filter(({ tab }) => !$(`#${tab}`).hidden)) {
    Object.assign(panel, { asked: null, isOvertaken: true });
    setPanel(panel.name, panel.name === "drawings" ? state.panels.drawings : {});
  }
}

export function setUpPanels() {
  for (const panel of PANELS) {
    const late = () => setPanel(panel.name, { error: "rfreport edit has not sent it yet." });
    panel.asking = keepAsking((signal) => fetchPanel(panel, signal), late);
    watch(() => follow(panel));
  }
  $("#preview-style").onchange = ({ target }) => chooseStyle(target.value);
}
