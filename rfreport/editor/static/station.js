// A station's page. state.js owns what it knows, and the server does every calculation and edit.

import { setUpForm } from "./form.js";
import { setUpNotices } from "./notices.js";
import { refreshPanels, setUpPanels } from "./panels.js";
import { setUpResults } from "./results.js";
import { setUpSaving } from "./saving.js";
import { setUpStudying } from "./studying.js";
import { setUpTabs } from "./tabs.js";
import { setUpText } from "./text.js";

setUpForm();
setUpText();
setUpResults();
setUpPanels();
setUpNotices();
setUpSaving();
setUpTabs(refreshPanels);
setUpStudying();
