// The New station dialog: what kind it is, and then the few facts of that kind.

import { $, ask, askName } from "../common.js";

const [facts, form] = [$("#facts"), $("#naming form")];
const HEIGHT_FROM = { truck: "Above the ground", ground: "Above the ground", terminal: "Above the ground; leave it blank if it varies" };

function draw() {
  const { kind, deck } = form.elements;
  for (const each of facts.querySelectorAll("[data-for]")) each.hidden = !each.dataset.for.split(" ").includes(kind.value);
  if (kind.value === "truck") $("#asks-roof").hidden = deck.value !== "yes";
  $("#asks-height .quiet").textContent = HEIGHT_FROM[kind.value] ?? "";
}

function answers() {
  const figures = [...facts.querySelectorAll("[data-figure]")].map((box) => {
    const unit = $("select", box.parentElement)?.value ?? box.dataset.unit;
    return [box.dataset.figure, { typed: box.value, unit }];
  });
  return Object.fromEntries([...new FormData(form), ...figures]);
}

export function setUpStarting() {
  facts.oninput = draw;
  $("#naming").addEventListener("close", () => (facts.hidden = true));
  $("#new").onclick = () => {
    form.reset();
    draw();
    facts.hidden = false;
    askName("New station", "Create", "", async (name) => {
      const { address } = await ask("/create", { name, facts: answers() });
      location.assign(`${address}#new`);
    });
  };
}
