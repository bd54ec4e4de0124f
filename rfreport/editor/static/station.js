// The page holds a station's text and the edits made since. The server does all the rest.

import { $, ask, copyName, createStation, send } from "./common.js";
import { setUpTabs, showTab } from "./tabs.js";

const opened = JSON.parse($("#workspace").dataset.opened);
const [form, source] = [$("#form"), $("#text")];
const state = {
  text: opened.text,
  edits: [],
  saved: opened.text,
  version: opened.version,
  // Counts changes, so that a reply is known to be for the newest.
  change: 0,
  shown: { change: -1, text: opened.text, valid: false },
  wantsForm: true,
  antenna: 1,
  leaving: false,
};

const message = (more) => ({
  name: opened.name, text: state.text, edits: state.edits, version: state.version, antenna: state.antenna, ...more,
});
const isCurrent = () => state.shown.change === state.change;
const isUnsaved = () => (isCurrent() ? state.shown.text !== state.saved : state.change > 0);

function say(text, isError = false) {
  $("#message").textContent = text;
  $("#message").className = isError ? "failed" : "";
}

// One run at a time. Calls made meanwhile become a single further run, so typing queues nothing.
function latestOnly(work) {
  let running = null;
  let again = false;
  return () => {
    again = true;
    running ??= (async () => {
      while (again) {
        again = false;
        await work().catch((error) => say(error.message, true));
      }
      running = null;
    })();
    return running;
  };
}

const refresh = latestOnly(async () => {
  const [change, wantsForm] = [state.change, state.wantsForm];
  let reply;
  try {
    reply = await ask("/study", message({ wants_form: wantsForm }));
  } catch (error) {
    markStale(true);
    throw error;
  }
  if (change !== state.change) return;
  state.shown = { change, text: reply.text, valid: Boolean(reply.results) };
  $("#tab-form").disabled = !reply.has_form;
  if (!reply.has_form) showTab($("#tab-source"));
  if (reply.form) showForm(reply.form);
  if (source.value !== reply.text) source.value = reply.text;
  showFields(reply.fields);
  showResults(reply);
  showSaved();
  refreshPanel();
});

const refreshPanel = latestOnly(async () => {
  const change = state.change;
  if (!isCurrent()) return;
  const current = message({ text: state.shown.text, edits: [], style: $("#preview-style").value });
  if (!$("#archive").hidden) {
    $("#history").innerHTML = (await ask("/history", current)).html;
  } else if (!state.shown.valid) {
    $("#preview-state").textContent = "Out of date: the input has errors.";
  } else if (!$("#preview").hidden) {
    $("#preview-state").textContent = "Updating…";
    $("#previewing").elements.message.value = JSON.stringify(current);
    await new Promise((done) => {
      $("iframe").onload = done;
      $("#previewing").submit();
    });
    if (change === state.change) $("#preview-state").textContent = "";
  } else {
    const { html } = await ask("/drawings", current);
    if (change !== state.change) return;
    $("#drawings").innerHTML = html;
    $("#drawings").setAttribute("aria-busy", false);
  }
});

function changed() {
  state.change += 1;
  say("");
  $("#drawings").setAttribute("aria-busy", true);
  showSaved();
  return refresh();
}

function showSaved() {
  $("#saved").textContent = isUnsaved() ? "Unsaved changes" : "Saved";
}

function markStale(stale) {
  stale &&= $("#results").hasChildNodes();
  $("#stale").hidden = !stale;
  $("#outcome").classList.toggle("stale", stale);
}

function showResults(reply) {
  $("#status").className = `status ${reply.status}`;
  $("#status").textContent = reply.status_name[0].toUpperCase() + reply.status_name.slice(1);
  $("#problems").innerHTML = reply.problems;
  if (reply.results) keepingFocus(() => ($("#results").innerHTML = reply.results));
  markStale(!reply.results);
}

function keepingFocus(replace) {
  const id = document.activeElement.id;
  replace();
  document.getElementById(id)?.focus({ preventScroll: true });
}

function showForm(html) {
  const folds = new Map([...form.querySelectorAll("details")].map((each) => [each.id, each.open]));
  keepingFocus(() => (form.innerHTML = html));
  for (const each of form.querySelectorAll("details")) each.open = folds.get(each.id) ?? each.open;
  state.wantsForm = false;
}

function showFields(fields) {
  for (const row of form.querySelectorAll("[data-path]")) {
    const field = fields[row.dataset.path];
    if (!field) continue;
    const box = $(".value", row);
    if (field.error && !$(".error", row).textContent) unfold(row);
    for (const kind of ["reading", "error", "warning"]) {
      const note = $(`.notes .${kind}`, row);
      if (note.textContent !== field[kind]) note.textContent = field[kind];
    }
    if (!box) continue;
    row.classList.toggle("is-empty", !field.value && !field.error && !field.reading.startsWith("Needed"));
    box.setAttribute("aria-invalid", Boolean(field.error));
    // An anchor can carry one edit to other fields.
    if (box !== document.activeElement && box.value !== field.value) box.value = field.value;
    const tick = $("[type=checkbox]", row);
    if (tick) tick.checked = field.declared;
  }
}

function unfold(element) {
  for (let each = element; (each = each.parentElement.closest("details")); ) each.open = true;
}

form.oninput = ({ target }) => {
  const row = target.closest("[data-path]");
  const edit = { path: row.dataset.path, value: $(".value", row).value, declared: $("[type=checkbox]", row)?.checked };
  state.edits = [...state.edits.filter((each) => each.path !== edit.path), edit];
  changed();
};

form.onclick = ({ target }) => {
  const { action, entry } = target.dataset;
  if (action) attempt(() => restructure(action, entry));
};

async function restructure(action, path) {
  if (action === "remove" && !confirm("Remove this entry and all that it holds?")) return;
  form.inert = true; // the paths of its boxes are about to change
  try {
    const { text } = await ask("/study", message({ edits: [...state.edits, { action, path }] }));
    Object.assign(state, { text, edits: [], wantsForm: true });
    await changed();
  } finally {
    form.inert = false;
  }
  const add = document.getElementById(`${path.replace(/\.\d+$/, "")}-add`);
  const added = action === "add" && add.parentElement.previousElementSibling.previousElementSibling;
  const next = added ? $(".value", added) : add;
  unfold(next);
  next.focus();
}

source.oninput = () => {
  Object.assign(state, { text: source.value, edits: [], wantsForm: true });
  changed();
};

$("#results").onchange = ({ target }) => {
  state.antenna = Number(target.value);
  changed();
};
$("#preview-style").onchange = refreshPanel;

async function attempt(work) {
  try {
    await work();
  } catch (error) {
    if (error.diskVersion === undefined) say(error.message, true);
    else resolveConflict(error.diskVersion);
  }
}

let saving = Promise.resolve();
function save(version) {
  // One after another, since each gives the next its version.
  saving = saving.catch(() => {}).then(async () => {
    const reply = await ask("/save", message(version === undefined ? {} : { version }));
    Object.assign(state, { saved: reply.text, version: reply.version });
    await refresh();
  });
  return saving;
}

function resolveConflict(diskVersion) {
  const dialog = $("#conflict");
  const leave = () => (state.leaving = true);
  dialog.returnValue = "";
  dialog.onclose = () => {
    if (dialog.returnValue === "overwrite") attempt(() => save(diskVersion));
    if (dialog.returnValue === "copy") createStation("Save as a copy", copyName(opened.name), message(), leave);
    if (dialog.returnValue === "reload") {
      leave();
      location.reload();
    }
  };
  dialog.showModal();
}

async function download(button) {
  await save();
  say("Preparing the file…");
  const style = "styled" in button.dataset ? $("#preview-style").value : "";
  const response = await send(`/download/${button.dataset.download}`, message({ style }));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = decodeURIComponent(response.headers.get("X-File-Name"));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  say(`Downloaded ${link.download}.`);
}

for (const button of document.querySelectorAll("[data-download]")) {
  button.onclick = () => attempt(() => download(button));
}
$("#save").onclick = () => attempt(save);
$("#archiving").onsubmit = (event) => {
  event.preventDefault();
  attempt(async () => {
    await save();
    say("Archiving…");
    say((await ask("/archive", message({ note: $("#note").value, as_draft: $("#as-draft").checked }))).message);
    $("#note").value = "";
    await refreshPanel();
  });
};

addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") {
    event.preventDefault();
    attempt(save);
  }
});
addEventListener("beforeunload", (event) => {
  if (isUnsaved() && !state.leaving) event.preventDefault();
});

source.value = opened.text;
setUpTabs(refreshPanel);
refresh();
