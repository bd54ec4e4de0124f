// The tabs of the outputs, which follow the arrow keys, and the choice of antenna beside them.

import { $ } from "./common.js";
import { look, reply, state, watch } from "./state.js";

const tabs = [...document.querySelectorAll("[role=tab]")];
const chooser = $("#antenna");

const inUse = () => tabs.filter((each) => !each.hidden);

function draw() {
  for (const tab of tabs) {
    tab.hidden = (reply()?.unused_tabs ?? ["audit"]).includes(tab.dataset.tab);
    const isShown = tab.dataset.tab === state.tab;
    tab.ariaSelected = isShown;
    tab.tabIndex = isShown ? 0 : -1;
    $(`#${tab.dataset.tab}-tab`).hidden = !isShown;
  }
  const names = (reply()?.outline ?? []).filter((each) => each.part.startsWith("antennas.")).map((each) => each.title);
  if (names.join("\n") !== [...chooser.options].map((each) => each.textContent).join("\n")) {
    chooser.replaceChildren(...names.map((name) => new Option(name)));
  }
  chooser.selectedIndex = Math.min(state.antenna, names.length) - 1;
  chooser.hidden = names.length < 2 || !["side", "beam", "levels"].includes(state.tab);
}

export function setUpTabs(onShown) {
  tabs.forEach((tab) => {
    tab.onclick = () => {
      onShown(tab.dataset.tab);
      look({ tab: tab.dataset.tab, tool: "" });
    };
    tab.onkeydown = ({ key }) => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
      const next = step && inUse().at((inUse().indexOf(tab) + step) % inUse().length);
      next?.focus();
      next?.click();
    };
  });
  chooser.onchange = () => look({ antenna: chooser.selectedIndex + 1 });
  watch(draw);
}
