// The list of figures that follow the study, from which one is put into a text.

import { $, ask, element } from "../common.js";
import { reply, request } from "../state.js";

// Resolves to the figure that was chosen, as { placeholder, label, value }, or to nothing.
export async function chooseFigure() {
  if (!reply()?.is_studied) throw new Error("Values can be inserted once the station is finished. Fill in what the box above lists.");
  const { figures } = await ask("/placeholders", request());
  const dialog = $("#choosing");
  const buttons = figures.map(({ label, value }, index) => element("button", { value: index }, `${label} `, element("b", {}, value)));
  $("#choices").replaceChildren(...buttons);
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((done) => (dialog.onclose = done));
  return figures[dialog.returnValue];
}
