// What can be done to one station's file, each with its way back.

import { $, ask, askName, copyName, createStation, stemOf } from "../common.js";
import { replaceList } from "./table.js";
import { attempt, say } from "./toast.js";

async function change(address, body) {
  const reply = await ask(address, body);
  replaceList(reply.list);
  return reply;
}

async function rename(name, newName) {
  const { name: renamed, id } = await change("/rename", { name, new_name: newName });
  say(`Renamed ${name} to ${renamed}.${id ? ` Its ID, which names its PDF and its revisions, stays “${id}”.` : ` Its ID, by which a sheet finds it, is now “${stemOf(renamed)}”.`}`, { action: "Undo", work: () => rename(renamed, name.split("/").pop()) });
}

async function putBack({ name, stamp }) {
  const { set_aside: setAside } = await change("/put_back", { name, stamp });
  if (!setAside) return say(`${name} is back.`);
  const text = `${name} is back. The station that had its name is now under Deleted and overwritten.`;
  say(text, { action: "Undo", work: () => putBack({ name, stamp: setAside }) });
}

const JOBS = {
  Duplicate: ({ name }) => createStation(`Duplicate ${name}`, copyName(name), { copy_of: name }),
  Rename: ({ name }) => askName(`Rename ${name}`, "Rename", stemOf(name), (newName) => rename(name, newName)),
  "Put back": putBack,
  async Delete({ name }) {
    const { stamp } = await change("/delete", { name });
    say(`Deleted ${name}.`, { action: "Undo", work: () => putBack({ name, stamp }) });
    $("#toast-action").focus();
  },
};

export function setUpJobs() {
  $("#list").addEventListener("click", ({ target }) => {
    const job = JOBS[target.dataset.job];
    if (job) attempt(() => job({ ...target.closest("tr").dataset }));
  });
}
