// What leaves the page: saves, downloads and revisions.

import { $, ask, copyName, createStation, download, setText } from "./common.js";
import { goTo } from "./going.js";
import { refreshPanels } from "./panels.js";
import { changedOnDisk, enterText, isAnswered, isCurrent, isSaved, knownText, leave, reply, request, saveBegan, saveDone, saveFailed, say, state, takeFromDisk, undoesOthersWork, watch } from "./state.js";
import { studying } from "./studying.js";

const SAVE_PATIENCE_MS = 15_000;
let saves = Promise.resolve();

export async function attempt(work) {
  try {
    await work();
  } catch (error) {
    if (error.diskVersion !== undefined) return resolveConflict(error.diskVersion);
    say(error.message, true);
    if (error.kind) studying.soon(); // to learn whether the server is gone, and when it is back
  }
}

export function wholeInput(outcome = "Not saved") {
  if (state.refused.length) throw new Error(`${outcome}: it would lack a value that the form shows.`);
  return state.input;
}

// Of the input as it is now. Saves go one after another, since each gives the next its version.
function save(overwritten) {
  const [input, overwrites] = [wholeInput(), overwritten !== undefined || undoesOthersWork()];
  saveBegan();
  saves = saves.catch(() => {}).then(async () => {
    const body = request({ ...input, version: overwritten ?? state.version, overwrites });
    try {
      saveDone(input, await ask("/save", body, AbortSignal.timeout(SAVE_PATIENCE_MS)));
    } catch (error) {
      saveFailed(error);
      error.message = `${error.kind === "silent" ? "Perhaps not saved" : "Not saved"}: ${error.message}`;
      throw error;
    }
    if (overwrites && overwritten !== "") say("Saved. The file that it replaced is in the list of stations, under Deleted and overwritten.");
    return { name: state.name, version: state.version };
  });
  return saves;
}

function resolveConflict(diskVersion) {
  const dialog = $("#conflict");
  const choices = {
    overwrite: () => save(diskVersion),
    copy: () => createStation("Save as a copy", copyName(state.name), { ...wholeInput(), beside: state.name }, leave),
    reload() {
      leave();
      location.reload();
    },
  };
  dialog.returnValue = "";
  dialog.onclose = () => attempt(() => choices[dialog.returnValue]?.());
  dialog.showModal();
}

// Whether the file is still the one that the page knows. With nothing unsaved the page takes its new text.
async function isFileAsKnown({ asksAgain }) {
  await saves.catch(() => {});
  const known = state.version;
  const found = await ask("/on_disk", { name: state.name, version: known });
  if (found.version === known || state.version !== known || state.savesUnderWay) return true;
  const isOurs = isAnswered() && found.text === knownText(); // as after a save whose answer was lost
  if (isOurs || (isSaved() && found.text !== undefined)) {
    takeFromDisk(found, isOurs ? "" : "The file has changed on disk, and the page now shows it. Undo brings back what it showed.");
    return isOurs;
  }
  const isNews = found.version !== state.otherVersion;
  changedOnDisk(found.version);
  if ((isNews || asksAgain) && !$("dialog[open]")) resolveConflict(found.version);
  return false;
}

function sinceThen({ version }) {
  return isSaved() && version === state.version ? "" : " It lacks what you have typed since.";
}

// Of what the page shows, saved or not.
async function handOut(button) {
  wholeInput("Not downloaded");
  refuseUnstudied("Not downloaded");
  if (!(await isFileAsKnown({ asksAgain: true }))) throw new Error("Not downloaded: the file has changed on disk. Check the page, and try again.");
  const input = wholeInput("Not downloaded");
  say("Preparing the file…");
  const name = await download(`/download/${button.dataset.download}`, request({ as_typed: true }));
  const caveat = input !== state.input ? " It lacks what you have typed since." : isSaved() ? "" : " The station is not saved.";
  say(`Downloaded ${name}.${caveat}`);
}

function refuseUnstudied(outcome) {
  if (!isCurrent() || reply().is_studied) return;
  $("#settle [data-go]")?.click();
  throw new Error(`${outcome}: the station ${reply().status === "unfinished" ? "is not finished" : "has errors"}.`);
}

function isSameStation(question) {
  const dialog = $("#identity");
  $("#identity-text").textContent = `Nothing is archived yet. ${question}`;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((done) => {
    dialog.onclose = () => {
      if (dialog.returnValue === "other") goTo("id");
      done(dialog.returnValue === "same");
    };
  });
}

async function archive() {
  const [note, asDraft] = [$("#note").value, $("#as-draft").checked];
  refuseUnstudied("Not archived");
  const file = await save();
  const archived = (asksFirst) => {
    say("Archiving…");
    return ask("/archive", { ...file, note, as_draft: asDraft, asks_first: asksFirst });
  };
  let outcome = await archived(true);
  if (outcome.question) {
    say("");
    if (!(await isSameStation(outcome.question))) return;
    outcome = await archived(false);
  }
  say(outcome.message + sinceThen(file));
  if ($("#note").value === note && !outcome.is_unchanged) $("#note").value = "";
  $("#as-draft").checked = false;
  refreshPanels();
}

async function restore(reference) {
  const { text, remark } = await ask(`/restore/${encodeURIComponent(reference)}`, { name: state.name });
  enterText(text, { notice: `The page now holds ${reference}. Save to keep it, or Undo.${remark && ` ${remark}`}` });
}

export function setUpSaving() {
  for (const button of document.querySelectorAll("[data-download]")) {
    button.onclick = () => attempt(() => handOut(button));
  }
  watch(() => {
    const isTerminal = Boolean(reply()?.is_terminal);
    setText($("[data-download=signs]"), isTerminal ? "Label" : "Signs");
    $("[data-download=kml]").hidden = isTerminal;
  });
  $("#save").onclick = () => attempt(save);
  $("#archiving").onsubmit = (event) => {
    event.preventDefault();
    attempt(archive);
  };
  $("#history").onclick = (event) => {
    const { restore: restored, revision } = event.target.dataset;
    if (restored) attempt(() => restore(restored));
    if (!revision) return;
    event.preventDefault(); // a link that fails says nothing
    attempt(() => download(`/revision/${encodeURIComponent(revision)}`).finally(refreshPanels));
  };
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s") {
      event.preventDefault();
      attempt(save);
    }
  });
  // If the server is gone, the next edit says so.
  addEventListener("focus", () => isFileAsKnown({ asksAgain: false }).catch(() => {}));
  addEventListener("beforeunload", (event) => {
    if (!isSaved() && !state.isLeaving) event.preventDefault();
  });
}
