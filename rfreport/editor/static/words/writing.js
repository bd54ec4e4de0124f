// The tools of a long text: bold, italics, lists, tables and figures. They write Markdown into its box.

import { boxAt } from "../boxes.js";
import { $ } from "../common.js";
import { attempt } from "../saving.js";
import { chooseFigure } from "./choosing.js";

const selected = (box) => box.value.slice(box.selectionStart, box.selectionEnd);

// Takes the place of the selection. `from` and `to` choose the part of the new text to leave selected.
function write(box, text, from = text.length, to = from) {
  const start = box.selectionStart;
  box.focus();
  box.setRangeText(text);
  box.setSelectionRange(start + from, start + to);
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

function wrap(box, mark) {
  const [, before, words, after] = selected(box).match(/^(\s*)(.*?)(\s*)$/s);
  const [inner, from] = [words || "words", before.length + mark.length];
  write(box, before + mark + inner + mark + after, from, from + inner.length);
}

// A list or a table stands between blank lines.
function writeBlock(box, lines, chosen = "") {
  const [before, after] = [box.value.slice(0, box.selectionStart), box.value.slice(box.selectionEnd)];
  const opening = before.trim() ? "\n\n".slice(before.match(/\n{0,2}$/)[0].length) : "";
  const text = opening + lines.join("\n") + "\n\n".slice(after.match(/^\n{0,2}/)[0].length);
  const from = chosen ? text.indexOf(chosen) : text.length;
  write(box, text, from, from + chosen.length);
}

function tableOf(rows) {
  const width = Math.max(...rows.map((cells) => cells.length));
  const line = (cells) => `| ${Array.from({ length: width }, (_, index) => (cells[index] ?? "").trim().replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(rows[0]), `|${"---|".repeat(width)}`, ...rows.slice(1).map(line)];
}

const FORMATS = {
  bold: (box) => wrap(box, "**"),
  italic: (box) => wrap(box, "*"),
  list(box) {
    const items = selected(box).split("\n").filter((each) => each.trim());
    writeBlock(box, (items.length ? items : ["First item", "Second item"]).map((each) => `- ${each}`), items.length ? "" : "First item");
  },
  table(box) {
    box.selectionStart = box.selectionEnd;
    writeBlock(box, tableOf([["First heading", "Second heading"], ["Cell", "Cell"], ["Cell", "Cell"]]), "First heading");
  },
  async figure(box) {
    const figure = await chooseFigure();
    write(boxAt(box.id), figure?.placeholder ?? selected(boxAt(box.id)));
  },
};

// Cells from a spreadsheet become a table, whose first row is its headings.
function paste(event) {
  const rows = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "").split(/\r?\n/);
  if (!/^sections\.\d+\.text$/.test(event.target.id) || rows.length < 2 || !rows.every((each) => each.includes("\t"))) return;
  event.preventDefault();
  writeBlock(event.target, tableOf(rows.map((each) => each.split("\t"))));
}

export function setUpWriting() {
  $("#form").addEventListener("click", ({ target }) => {
    const format = FORMATS[target.dataset.format];
    if (format) attempt(() => format(boxAt(target.closest("[data-writes]").dataset.writes)));
  });
  $("#form").addEventListener("paste", paste);
}
