// A station's page. state.js owns what it knows, and the server does every calculation and edit.

import { setUpEntries } from "./entries.js";
import { setUpForm } from "./form.js";
import { setUpGoing } from "./going.js";
import { setUpGrids } from "./grids.js";
import { setUpNotices } from "./notices.js";
import { setUpOutline } from "./outline.js";
import { refreshPanels, setUpPanels } from "./panels.js";
import { setUpPlan } from "./plan/plan.js";
import { setUpProposing } from "./proposing.js";
import { setUpResults } from "./results.js";
import { setUpSaving } from "./saving.js";
import { setUpStudying } from "./studying.js";
import { setUpSurfaces } from "./surfaces.js";
import { setUpTabs } from "./tabs.js";
import { setUpText } from "./text.js";
import { setUpUndoing } from "./undoing.js";

setUpOutline();
setUpForm();
setUpSurfaces();
setUpGrids();
setUpEntries();
setUpGoing();
setUpText();
setUpResults();
setUpTabs(refreshPanels);
setUpPanels();
setUpPlan();
setUpProposing();
setUpUndoing();
setUpNotices();
setUpSaving();
setUpStudying();
