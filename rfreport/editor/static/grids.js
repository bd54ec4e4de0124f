// What makes a table of boxes a grid: the keys that move about it, and pasting a block of cells.

import { $ } from "./common.js";
import { enter } from "./state.js";

function paste(event) {
  const copied = event.clipboardData.getData("text/plain");
  const text = copied.replace(/\r?\n$/, "");
  const [cell, button] = [event.target.closest(".grid td[data-path]"), event.target.closest("[data-rows]")];
  if (!(button || (cell && /[\t\n]/.test(text)))) {
    // One cell takes the place of all that a box holds, as it would in a spreadsheet.
    const { target } = event;
    const isOneCell = !/[\t\n]/.test(text) && (text !== copied || /<table|google-sheets/.test(event.clipboardData.getData("text/html")));
    const hasNoSelection = target.selectionStart === target.selectionEnd;
    if (target.matches("#form :is(input, .line)") && (isOneCell || (hasNoSelection && target.closest(".grid td[data-path], .surface")))) target.select();
    return;
  }
  event.preventDefault();
  const keys = (button ?? cell.closest(".grid")).dataset.columns.split(" ");
  const path = button ? `${button.dataset.entry}.${button.dataset.rows}` : cell.closest("[data-entry]").dataset.entry;
  enter({ action: "paste", path, value: text, doubts_depth: true, columns: keys.slice(button ? 0 : cell.cellIndex - 1) });
}

function move(event) {
  const cell = event.target.closest(".grid td[data-path]");
  const isUp = event.key === "ArrowUp" || (event.key === "Enter" && event.shiftKey);
  if (!cell || event.target.options || !(isUp || ["ArrowDown", "Enter"].includes(event.key))) return;
  const entry = cell.closest("tbody");
  const next = (isUp ? entry.previousElementSibling : entry.nextElementSibling)?.rows[0].cells[cell.cellIndex];
  const box = next && $(".value", next);
  if (!box) return;
  event.preventDefault();
  box.focus();
  box.select();
}

export function setUpGrids() {
  // A button that has the focus is not always a paste's target.
  addEventListener("paste", (event) => {
    const { clipboardData } = event;
    paste({ clipboardData, target: document.activeElement, preventDefault: () => event.preventDefault() });
  });
  $("#form").addEventListener("keydown", move);
}
