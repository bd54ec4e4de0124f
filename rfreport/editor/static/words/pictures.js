// Choosing or dropping a picture. The server stores a copy beside the station, and the station names that.

import { boxAt } from "../boxes.js";
import { $, ask } from "../common.js";
import { enterThen, lastEntryOf } from "../entries.js";
import { goTo } from "../going.js";
import { attempt } from "../saving.js";
import { say, state } from "../state.js";

const MOST_BYTES = 25_000_000;

async function stored(file) {
  if (file.size > MOST_BYTES) throw new Error(`“${file.name}” is over 25 MB. Save a smaller copy.`);
  const body = new FormData();
  body.set("picture", file);
  body.set("message", JSON.stringify({ name: state.name }));
  return (await ask("/add_picture", body)).file;
}

// `path` is that of a section's list of pictures, or of the box that names one.
async function take(files, path) {
  if (!files.length) return;
  const { form } = state.answer;
  say("Adding the picture…");
  const names = await Promise.all(files.map(stored));
  if (state.answer.form !== form) throw new Error("The form changed while the picture was stored. Add it again.");
  const notice = `Stored beside the station as ${names.join(", ")}.`;
  if (boxAt(path)) return enterThen({ path, value: names[0] }, () => goTo(path), { isKey: false, notice });
  const steps = names.map((value) => ({ action: "add", path, value }));
  enterThen({ action: "several", path, steps }, () => goTo(`${lastEntryOf(path)}.caption`), { notice });
}

function drag(event) {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault(); // or a picture that misses its section would take the place of the page
  const section = event.target.closest("[data-pictures]");
  for (const each of document.querySelectorAll("[data-pictures]")) each.classList.toggle("receiving", each === section && event.type === "dragover");
  if (event.type !== "drop") return;
  if (section) attempt(() => take([...event.dataTransfer.files], section.dataset.pictures));
  else say("To add a picture, drop it on a section under Your own words.");
}

export function setUpPictures() {
  const chooser = $("#picture");
  $("#form").addEventListener("click", ({ target }) => {
    const path = target.dataset.picture;
    if (!path) return;
    Object.assign(chooser, { value: "", multiple: !boxAt(path), onchange: () => attempt(() => take([...chooser.files], path)) });
    chooser.click();
  });
  for (const kind of ["dragover", "dragleave", "drop"]) addEventListener(kind, drag);
}
