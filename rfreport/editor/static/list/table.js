// The table of stations, and the one owner of its search, order and choice. Statuses arrive after the names.

import { $, ask, send, setText } from "../common.js";

const PAGE = 100;
const STATUSES_AT_ONCE = 10;
const STATUS = 5;
const { compare } = new Intl.Collator(undefined, { numeric: true });

let [rows, matching, most] = [[], [], PAGE];
let order = { column: 1, sign: 1 };
let isAsking = false;

const tickOf = (row) => row.cells[0].firstChild;
const textOf = (row, column) => row.cells[column].textContent;
export const chosenNames = () => rows.filter((row) => tickOf(row).checked).map((row) => row.dataset.name);

function draw() {
  const words = $("#search").value.toLowerCase().split(/\s+/);
  matching = rows.filter((row) => {
    const text = [1, 2, 3, 4, STATUS].map((column) => textOf(row, column)).join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const shown = new Set(matching.slice(0, most));
  for (const row of rows) if (row.hidden === shown.has(row)) row.hidden = !shown.has(row);
  const [chosen, unchecked] = [chosenNames().length, rows.filter((row) => !row.dataset.checked).length];
  const count = `${matching.length < rows.length ? `${matching.length} of ` : ""}${rows.length} station${rows.length === 1 ? "" : "s"}`;
  setText($("#count"), unchecked ? `${count}; ${unchecked} not yet checked` : count);
  Object.assign($("#pdfs"), { disabled: !chosen, textContent: chosen ? `PDFs of ${chosen} chosen` : "PDFs of the chosen" });
  Object.assign($("#show-more"), { hidden: matching.length <= most, textContent: `Show all ${matching.length}` });
  $("#finding").hidden = !rows.length;
  const inSight = matching.filter((row) => tickOf(row).checked).length;
  if (rows.length) Object.assign($("#all"), { checked: inSight > 0 && inSight === matching.length, indeterminate: inSight > 0 && inSight < matching.length });
}

function sort() {
  const { column, sign } = order;
  rows.sort((one, other) => sign * compare(textOf(one, column), textOf(other, column)));
  $(".list tbody")?.append(...rows);
  for (const cell of document.querySelectorAll(".list thead th")) {
    cell.ariaSort = cell.cellIndex === column ? (sign > 0 ? "ascending" : "descending") : null;
  }
  draw();
}

// Those in view come first.
function nextUnchecked() {
  const waiting = rows.filter((row) => !row.dataset.checked);
  return [...waiting.filter((row) => !row.hidden), ...waiting.filter((row) => row.hidden)].slice(0, STATUSES_AT_ONCE);
}

async function askStatuses() {
  if (isAsking) return;
  isAsking = true;
  for (let batch; (batch = nextUnchecked()).length; ) {
    const found = await ask("/statuses", { names: batch.map((row) => row.dataset.name) }).catch(() => ({}));
    for (const row of batch) {
      const [status, name] = found[row.dataset.name] ?? ["unchecked", "Not checked"];
      Object.assign(row.cells[STATUS].firstChild, { className: `status ${status}`, textContent: name });
      row.dataset.checked = true;
    }
    draw();
  }
  isAsking = false;
  if (order.column === STATUS) sort();
}

function takeRows() {
  rows = [...document.querySelectorAll(".list tbody tr")];
  sort();
  askStatuses();
}

export function replaceList(html) {
  const chosen = new Set(chosenNames());
  $("#list").innerHTML = html;
  for (const row of document.querySelectorAll(".list tbody tr")) tickOf(row).checked = chosen.has(row.dataset.name);
  takeRows();
}

// Rows that are as they were stay, so that the click which brought the user back is not lost.
async function checkAgain() {
  const brief = (list) => [...list.querySelectorAll("tr[data-name]")].map((row) => [...row.cells].filter((_, column) => column !== STATUS).map((cell) => cell.textContent).join()).sort().join("\n");
  for (const row of rows) {
    Object.assign(row.cells[STATUS].firstChild, { className: "status unchecked", textContent: "Checking…" });
    delete row.dataset.checked;
  }
  askStatuses();
  const page = await send("/").then((response) => response.text()).catch(() => "");
  const list = $("#list", new DOMParser().parseFromString(page, "text/html"));
  if (list && brief(list) !== brief($("#list"))) replaceList(list.innerHTML);
}

export function setUpTable() {
  $("#search").oninput = draw;
  $("#list").addEventListener("click", ({ target }) => {
    const column = Number(target.dataset.sort);
    if (target.id === "all") for (const row of matching) tickOf(row).checked = target.checked;
    if (target.id === "show-more") most = Infinity;
    if (column) order = { column, sign: column === order.column ? -order.sign : 1 };
    (column ? sort : draw)();
  });
  addEventListener("focus", checkAgain);
  // Coming Back, the browser may show the list as it was left.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  takeRows();
}
