// Saving, and the downloads and revisions that begin with a save.

import { $, ask, copyName, createStation, handOver, send } from "./common.js";
import { refreshPanels } from "./panels.js";
import { isSaved, leave, request, saveBegan, saveDone, saveFailed, say, state } from "./state.js";
import { studying } from "./studying.js";

const SAVE_PATIENCE_MS = 15_000;
let saves = Promise.resolve();

async function attempt(work) {
  try {
    await work();
  } catch (error) {
    if (error.diskVersion !== undefined) return resolveConflict(error.diskVersion);
    say(error.message, true);
    if (error.kind) studying.soon(); // to learn whether the server is gone, and when it is back
  }
}

function wholeInput() {
  if (state.refused.length) throw new Error("Not saved: the file would lack a value that the form shows.");
  return state.input;
}

// Of the input as it is now. Saves go one after another, since each gives the next its version.
function save(overwritten) {
  const input = wholeInput();
  saveBegan();
  saves = saves.catch(() => {}).then(async () => {
    const body = request({ ...input, version: overwritten ?? state.version });
    try {
      saveDone(input, await ask("/save", body, AbortSignal.timeout(SAVE_PATIENCE_MS)));
    } catch (error) {
      saveFailed(error);
      error.message = `${error.kind === "silent" ? "Perhaps not saved" : "Not saved"}: ${error.message}`;
      throw error;
    }
    return { name: state.name, version: state.version };
  });
  return saves;
}

function resolveConflict(diskVersion) {
  const dialog = $("#conflict");
  const choices = {
    overwrite: () => save(diskVersion),
    copy: () => createStation("Save as a copy", copyName(state.name), wholeInput(), leave),
    reload() {
      leave();
      location.reload();
    },
  };
  dialog.returnValue = "";
  dialog.onclose = () => attempt(() => choices[dialog.returnValue]?.());
  dialog.showModal();
}

function sinceThen({ version }) {
  return isSaved() && version === state.version ? "" : " It lacks what you have typed since.";
}

async function download(button) {
  const style = "styled" in button.dataset ? state.style : "";
  const file = await save();
  say("Preparing the file…");
  const response = await send(`/download/${button.dataset.download}`, { ...file, style });
  const name = decodeURIComponent(response.headers.get("X-File-Name"));
  handOver(await response.blob(), name);
  say(`Downloaded ${name}.${sinceThen(file)}`);
}

async function archive() {
  const [note, asDraft] = [$("#note").value, $("#as-draft").checked];
  const file = await save();
  say("Archiving…");
  const { message } = await ask("/archive", { ...file, note, as_draft: asDraft });
  say(message + sinceThen(file));
  if ($("#note").value === note) $("#note").value = "";
  refreshPanels();
}

export function setUpSaving() {
  for (const button of document.querySelectorAll("[data-download]")) {
    button.onclick = () => attempt(() => download(button));
  }
  $("#save").onclick = () => attempt(save);
  $("#archiving").onsubmit = (event) => {
    event.preventDefault();
    attempt(archive);
  };
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "s") {
      event.preventDefault();
      attempt(save);
    }
  });
  addEventListener("beforeunload", (event) => {
    if (!isSaved() && !state.isLeaving) event.preventDefault();
  });
}
