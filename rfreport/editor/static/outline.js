// A line for each part of the station, with how much is to settle there.

import { $, element } from "./common.js";
import { isHeldUp, reply, shownPart, watch } from "./state.js";

const outline = $("#outline");
let drawn = "";

function line({ part, title, marks }) {
  const button = element("button", { id: `to-${part}`, className: part.startsWith("antennas.") ? "inner" : "" }, title);
  button.dataset.part = part;
  if (marks && !isHeldUp()) button.append(element("span", { className: "marks", role: "img", ariaLabel: `${marks} to settle` }, marks));
  return button;
}

function lines([first, ...rest]) {
  const add = element("button", { id: "antennas-add", className: "inner" }, "+ Add an antenna");
  Object.assign(add.dataset, { action: "add", entry: "antennas" });
  const after = rest.findIndex((each) => each.part === "site");
  return [line(first), element("p", {}, "Antennas"), ...rest.slice(0, after).map(line), add, ...rest.slice(after).map(line)];
}

function draw() {
  const parts = reply()?.outline?.filter((each) => each.is_used || each.part === shownPart());
  const wanted = JSON.stringify([parts, isHeldUp()]);
  if (wanted !== drawn) {
    const focused = $(":focus", outline)?.id;
    outline.replaceChildren(...(parts ? lines(parts) : []), line({ part: "text", title: "Text" }));
    if (focused) document.getElementById(focused)?.focus();
    drawn = wanted;
  }
  for (const each of outline.querySelectorAll("[data-part]")) each.ariaCurrent = each.dataset.part === shownPart();
}

export const setUpOutline = () => watch(draw);
