// Leading the user to a field, a part or a line of the text.

import { boxAt, tickAt, unfold } from "./boxes.js";
import { $ } from "./common.js";
import { showPart } from "./state.js";

// A list or a section leads to its first box; a list with none, to its button.
export function goTo(path) {
  const first = $(`#form .value[id^="${path}."]`);
  const own = boxAt(path)?.matches(".value") && boxAt(path);
  // A height that is wanted is asked for as a surface. One that is mistyped is mended where it stands.
  const surface = own && own.ariaInvalid !== "true" && boxAt(`${path}.surface`);
  const target = tickAt(path) || surface || own || first || boxAt(`${path}-add`);
  const part = target?.closest(".part");
  if (part) showPart(part.dataset.part);
  else if (!target) return showPart("text");
  unfold(target);
  target.focus({ preventScroll: true });
  target.select?.();
  target.scrollIntoView({ block: "nearest" });
}

function goToLine(line) {
  showPart("text");
  const source = $("#text");
  const lines = source.value.split("\n");
  const start = lines.slice(0, Math.max(line - 1, 0)).reduce((sum, each) => sum + each.length + 1, 0);
  source.focus();
  source.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  source.scrollTop = (source.scrollHeight * (line - 5)) / lines.length;
}

export function setUpGoing() {
  addEventListener("click", ({ target }) => {
    const { go, line, part } = target.closest("button")?.dataset ?? {};
    if (part) showPart(part);
    else if (go) goTo(go);
    else if (line) goToLine(Number(line));
  });
}
