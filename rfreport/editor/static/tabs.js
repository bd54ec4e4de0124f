// Tabs that follow the arrow keys.

export function showTab(tab) {
  for (const each of tab.parentElement.querySelectorAll("[role=tab]")) {
    each.setAttribute("aria-selected", each === tab);
    each.tabIndex = each === tab ? 0 : -1;
    document.getElementById(each.getAttribute("aria-controls")).hidden = each !== tab;
  }
}

export function setUpTabs(onShown) {
  for (const list of document.querySelectorAll("[role=tablist]")) {
    const tabs = [...list.querySelectorAll("[role=tab]")];
    tabs.forEach((tab, index) => {
      tab.onclick = () => {
        showTab(tab);
        onShown(tab);
      };
      tab.onkeydown = ({ key }) => {
        const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[key];
        const next = step && tabs[(index + step) % tabs.length];
        if (next && !next.disabled) {
          next.focus();
          next.click();
        }
      };
    });
  }
}
