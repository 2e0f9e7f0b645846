/** The page knows no rule: it shows what the server draws, and tells it what the user did. */

import { listenToControls } from "./controls.js";
import { listenToFiles } from "./files.js";
import { listenToGrids } from "./grid.js";
import { listenToNotices } from "./notices.js";
import { listenForRepeats } from "./once.js";
import { showAddress, watch } from "./page.js";
import { listenToPointing } from "./pointing.js";
import { listenToTrips } from "./trips.js";
import { listenToVisits } from "./visit.js";

listenForRepeats();
listenToVisits();
listenToControls();
listenToGrids();
listenToTrips();
listenToPointing();
listenToFiles();
listenToNotices();
window.addEventListener("hashchange", showAddress);
showAddress();
watch();
