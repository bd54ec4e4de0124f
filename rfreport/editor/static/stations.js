// The list of stations.

import { setUpBundling } from "./list/bundling.js";
import { setUpImporting } from "./list/importing.js";
import { setUpJobs } from "./list/jobs.js";
import { setUpStarting } from "./list/starting.js";
import { setUpTable } from "./list/table.js";

setUpStarting();
setUpTable();
setUpJobs();
setUpBundling();
setUpImporting();
