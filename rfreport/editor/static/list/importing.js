// Importing a sheet, which first shows what it would add and overwrite.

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

async function preview() {
  forget();
  if (!$("#sheet").files.length) return;
  const body = (latest = new FormData(form));
  body.set("preview", "on");
  $("#import-preview").textContent = "Reading the sheet…";
  const reply = await ask("/import_sheet", body).catch(({ message }) => ({ preview: "", message }));
  if (body !== latest) return;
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
      const reply = await ask("/import_sheet", new FormData(form));
      $("#report").innerHTML = reply.report;
      replaceList(reply.list);
    });
  };
}
