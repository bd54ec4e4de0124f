// Attaching files, such as a signed PDF, to a revision, and handing them back.

import { $, ask, download } from "./common.js";
import { refreshPanels } from "./panels.js";
import { attempt } from "./saving.js";
import { say } from "./state.js";

const MOST_BYTES = 50_000_000;

async function attach(reference, files) {
  if (!files.length) return;
  if (files.reduce((sum, each) => sum + each.size, 0) > MOST_BYTES) {
    throw new Error(files.length > 1 ? "Those files are over 50 MB together. Attach them one at a time." : `“${files[0].name}” is over 50 MB. Attach a smaller copy.`);
  }
  const [body, note] = [new FormData(), $("#note").value];
  for (const each of files) body.append("file", each);
  body.set("note", note);
  say("Attaching…");
  const { message, kept } = await ask(`/attach/${encodeURIComponent(reference)}`, body);
  say(message);
  if (kept && $("#note").value === note) $("#note").value = "";
  refreshPanels();
}

export function setUpAttaching() {
  const chooser = $("#attachment");
  $("#history").addEventListener("click", (event) => {
    const { attach: reference, attachment } = event.target.dataset;
    if (reference) {
      Object.assign(chooser, { value: "", onchange: () => attempt(() => attach(reference, [...chooser.files])) });
      chooser.click();
    }
    if (attachment === undefined) return;
    event.preventDefault(); // a link that fails says nothing
    attempt(() => download(attachment).finally(refreshPanels));
  });
}
