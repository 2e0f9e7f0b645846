/** The dialog of a breakdown follows the time that is typed, and keeps what was chosen in it. */

import { ask } from "./api.js";
import { parse } from "./dom.js";
import { morph } from "./morph.js";

const PAUSE_MS = 250;
let timer = 0;

/** @param {HTMLInputElement} field */
async function estimate(field) {
  const time = field.value;
  const answer = await ask("dialog/breakdown", location.hash.slice(1), { time }).catch(() => undefined);
  if (!answer?.dialog || field.value !== time || !field.isConnected) return;
  const fresh = parse(answer.dialog);
  for (const id of ["at-sea-doubts", "at-sea-boats"]) {
    const [shown, part] = [document.getElementById(id), fresh.getElementById(id)];
    // A time that cannot be read has no boats, and those that are ticked must stay.
    if (shown && part && (id === "at-sea-doubts" || part.children.length)) morph(shown, part, () => true);
  }
}

document.addEventListener("input", ({ target }) => {
  if (!(target instanceof HTMLInputElement && target.id === "at-sea-time")) return;
  clearTimeout(timer);
  timer = setTimeout(estimate, PAUSE_MS, target);
});
