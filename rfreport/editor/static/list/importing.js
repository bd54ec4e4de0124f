// Importing a sheet, which first shows what it would add and change.

import { $, ask, openDialog } from "../common.js";
import { replaceList } from "./table.js";

const form = $("#import form");
const error = $("#import form > .error");
let latest = null;

function forget() {
  latest = null;
  $("#import-go").disabled = true;
  $("#import-preview").textContent = error.textContent = "";
}

// A browser cannot read a file that has been saved again since it was chosen.
async function withSheet(body) {
  const [file] = $("#sheet").files;
  try {
    body.set("sheet", new Blob([await file.arrayBuffer()]), file.name);
  } catch {
    $("#sheet").value = "";
    forget();
    throw new Error(`${file.name} has been saved again or moved since you chose it. Nothing is written. Choose it again.`);
  }
  return body;
}

async function preview() {
  forget();
  if (!$("#sheet").files.length) return;
  const body = (latest = new FormData(form));
  body.set("preview", "on");
  $("#import-preview").textContent = "Reading the sheet…";
  const reply = await withSheet(body).then(() => ask("/import_sheet", body)).catch(({ message }) => ({ preview: "", message }));
  if (body !== latest && $("#sheet").files.length) return;
  $("#import-preview").innerHTML = reply.preview;
  error.textContent = reply.message ?? "";
  $("#import-go").disabled = !reply.can_import;
}

export function setUpImporting() {
  let pause;
  $("#sheet").onchange = preview;
  $("#ignore").oninput = () => {
    forget();
    clearTimeout(pause);
    pause = setTimeout(preview, 500);
  };
  $("#import-preview").onchange = ({ target }) => {
    if (target.id === "overwrite-all") for (const each of form.querySelectorAll("[name=overwrite]")) each.checked = target.checked;
  };
  $("#import-open").onclick = () => {
    form.reset();
    forget();
    openDialog($("#import"), async () => {
      const reply = await ask("/import_sheet", await withSheet(new FormData(form)));
      $("#report").innerHTML = reply.report;
      replaceList(reply.list);
    });
  };
}
