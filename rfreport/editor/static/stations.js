import { $, ask, copyName, createStation, openDialog } from "./common.js";

$("#new").onclick = () => createStation("New station", "", {});

$("#list").onclick = ({ target }) => {
  const name = target.dataset.copy;
  if (name) createStation(`Duplicate ${name}`, copyName(name), { copy_of: name });
};

$("#import-open").onclick = () =>
  openDialog($("#import"), async (form) => {
    const reply = await ask("/import_sheet", new FormData(form));
    $("#report").innerHTML = reply.report;
    $("#list").innerHTML = reply.list;
  });
