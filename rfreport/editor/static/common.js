// What both pages need: talking to the server, and the dialog that names a file.

export const $ = (selector, within = document) => within.querySelector(selector);

// The token has been traded for a cookie, and need not stay in the history.
history.replaceState(null, "", location.pathname);

export async function send(address, body) {
  const json = { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  let response;
  try {
    response = await fetch(address, { method: "POST", ...(body instanceof FormData ? { body } : json) });
  } catch {
    throw new Error("rfreport edit is no longer running. Copy any unsaved work from Text before you close this page.");
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => ({}));
  const fallback = response.status === 413 ? "That is too large." : "rfreport failed; its terminal says why.";
  throw Object.assign(new Error(reply.error ?? fallback), { diskVersion: reply.version });
}

export const ask = async (address, body) => (await send(address, body)).json();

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
    } catch (failure) {
      error.textContent = failure.message;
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
