// What both pages need: talking to the server, and the dialog that names a file.

export const $ = (selector, within = document) => within.querySelector(selector);

// The token has been traded for a cookie, and need not stay in the history.
history.replaceState(null, "", location.pathname);

// `kind` is "gone", "silent", "locked" or "failed" when the fault is not in what was asked.
export const failure = (kind, text, more) => Object.assign(new Error(text), { kind, ...more });

const unanswered = (signal) =>
  signal?.aborted
    ? failure("silent", "rfreport edit did not answer.")
    : failure("gone", "rfreport edit could not be reached.");

export async function send(address, body, signal) {
  const json = { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  let response;
  try {
    response = await fetch(address, { method: "POST", signal, ...(body instanceof FormData ? { body } : json) });
  } catch {
    throw unanswered(signal);
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => ({}));
  const fallback = response.status === 413 ? "That is too large." : "rfreport failed; its terminal says why.";
  const kind = response.status === 403 ? "locked" : response.status >= 500 ? "failed" : undefined;
  throw failure(kind, reply.error ?? fallback, { diskVersion: reply.version, refused: reply.refused });
}

export async function ask(address, body, signal) {
  const response = await send(address, body, signal);
  return response.json().catch(() => Promise.reject(unanswered(signal)));
}

export function handOver(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// Opens a dialog. It stays open, with the error, for as long as `work` fails.
export function openDialog(dialog, work) {
  const error = $(".error", dialog);
  error.textContent = "";
  $("[data-close]", dialog).onclick = () => dialog.close();
  $("form", dialog).onsubmit = async (event) => {
    event.preventDefault();
    try {
      await work(event.target);
      dialog.close();
    } catch ({ message }) {
      error.textContent = message;
    }
  };
  dialog.showModal();
}

export function createStation(title, suggestion, body, beforeLeaving = () => {}) {
  const name = $("#file-name");
  $("#naming-title").textContent = title;
  name.value = suggestion;
  openDialog($("#naming"), async () => {
    const { address } = await ask("/create", { ...body, name: name.value });
    beforeLeaving();
    location.assign(address);
  });
  name.select();
}

export const copyName = (name) => `${name.split("/").pop().replace(/\.ya?ml$/i, "")}-copy`;
