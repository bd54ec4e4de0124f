// The list of stations.

import { $, createStation } from "./common.js";
import { setUpBundling } from "./list/bundling.js";
import { setUpImporting } from "./list/importing.js";
import { setUpJobs } from "./list/jobs.js";
import { setUpTable } from "./list/table.js";

$("#new").onclick = () => createStation("New station", "", {});
setUpTable();
setUpJobs();
setUpBundling();
setUpImporting();
