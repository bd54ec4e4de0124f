// The PDFs of many stations, as one ZIP file.

import { $, ask, download } from "../common.js";
import { chosenNames } from "./table.js";
import { attempt, say } from "./toast.js";

let isRunning = false;

async function bundlePdfs(names) {
  const bundle = crypto.randomUUID();
  const leftOut = [];
  let [made, drafts, isStopped] = [0, 0, false];
  for (const [index, name] of names.entries()) {
    if (isStopped) break;
    say(`Making PDF ${index + 1} of ${names.length}: ${name}`, { action: "Stop", work: () => (isStopped = true) });
    try {
      drafts += (await ask("/bundle/add", { name, bundle })).is_draft;
      made += 1;
    } catch (error) {
      if (error.kind === "gone" || error.kind === "locked") throw error;
      leftOut.push(`Left out ${name}: ${error.message}`);
    }
  }
  const file = made && (await download("/bundle/take", { name: "", bundle }));
  const outcome = made ? `Downloaded ${file}, with ${made} of ${names.length}.${drafts ? ` Drafts, named so: ${drafts}.` : ""}` : "No PDF was made.";
  say([outcome, ...leftOut].join("\n"), { isError: leftOut.length > 0 });
}

export function setUpBundling() {
  $("#pdfs").onclick = async () => {
    if (isRunning) return;
    isRunning = true;
    await attempt(() => bundlePdfs(chosenNames()));
    isRunning = false;
  };
}
