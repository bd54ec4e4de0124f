// What both pages need: talking to the server, and the dialog that names a file.

export const $ = (selector, within = document) => within.querySelector(selector);

// The token has been traded for a cookie, which the browser sends only under this random path.
let { home } = document.documentElement.dataset;
const route = location.pathname.replace(home, "");
export const openedAt = location.hash;
const moveIn = () => history.replaceState(null, "", home + route);
moveIn();

// An editor that is started anew on this port has another path, which its first page tells the others.
const pages = new BroadcastChannel("rfreport");
pages.postMessage(home);
pages.onmessage = ({ data }) => {
  for (const link of document.querySelectorAll(`a[href^="${home}/"]`)) link.pathname = link.pathname.replace(home, data);
  home = data;
  moveIn();
};

// After the first click of a double click, another row or question has moved under the pointer.
const ONCE = "[data-job], [data-action=remove], [data-edit], [data-take-back]";
addEventListener("click", (event) => event.detail > 1 && event.target.closest(ONCE) && event.stopPropagation(), { capture: true });

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Text is replaced only when it changes, so that a screen reader does not repeat it.
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

// `kind` is "gone", "silent", "locked" or "failed" when the fault is not in what was asked.
export const failure = (kind, text, more) => Object.assign(new Error(text), { kind, ...more });

const unanswered = (signal) =>
  signal?.aborted
    ? failure("silent", "rfreport edit did not answer.")
    : failure("gone", "rfreport edit could not be reached.");

// With no body, it only fetches.
export async function send(address, body, signal) {
  const json = body ? { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) } : { method: "GET" };
  let response;
  try {
    response = await fetch(home + address, { method: "POST", signal, ...(body instanceof FormData ? { body } : json) });
  } catch {
    throw unanswered(signal);
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => ({}));
  const fallback = response.status === 413 ? "That is too large." : "rfreport failed; its terminal says why.";
  const kind = response.status === 403 ? "locked" : response.status >= 500 ? "failed" : undefined;
  throw failure(kind, reply.error ?? fallback, { diskVersion: reply.version, refused: reply.refused, answers: reply.answers });
}

export async function ask(address, body, signal) {
  const response = await send(address, body, signal);
  return response.json().catch(() => Promise.reject(unanswered(signal)));
}

export function handOver(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function download(address, body) {
  const response = await send(address, body);
  const name = decodeURIComponent(response.headers.get("X-File-Name"));
  handOver(await response.blob(), name);
  return name;
}

// Opens a dialog. It stays open, with the error, for as long as `work` fails.
export function openDialog(dialog, work) {
  const error = $("form > .error", dialog);
  error.textContent = "";
  $("[data-close]", dialog).onclick = () => dialog.close();
  let isWorking = false;
  $("form", dialog).onsubmit = async (event) => {
    event.preventDefault();
    if (isWorking || !dialog.open) return; // the second click of a double click
    isWorking = true;
    try {
      await work(event.target);
      dialog.close();
    } catch ({ message }) {
      error.textContent = message;
    }
    isWorking = false;
  };
  dialog.showModal();
}

export function askName(title, verb, suggestion, work) {
  const name = $("#file-name");
  $("#naming-title").textContent = title;
  $("#naming-go").textContent = verb;
  name.value = suggestion;
  openDialog($("#naming"), () => work(name.value));
  name.select();
}

export function createStation(title, suggestion, body, beforeLeaving = () => {}) {
  askName(title, "Create", suggestion, async (name) => {
    const { address } = await ask("/create", { ...body, name });
    beforeLeaving();
    location.assign(address);
  });
}

export const stemOf = (name) => name.split("/").pop().replace(/\.ya?ml$/i, "");
export const copyName = (name) => `${stemOf(name)}-copy`;
