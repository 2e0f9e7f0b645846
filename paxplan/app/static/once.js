/** An action happens once, however it is clicked. */

import { around } from "./dom.js";

const PRESSED = "button:not(#undo, #redo), [role=button], a.button:not(.again), a[download]";

export function listenForRepeats() {
  // The second half of a double click would press whatever the first has put under the pointer.
  document.addEventListener("click", (event) => event.detail > 1 && around(event, PRESSED) && swallow(event), true);
  document.addEventListener("keydown", (event) => event.repeat && isAnOrder(event) && swallow(event), true);
}

/** A key that is held down may repeat a letter or a step, but not these. @param {KeyboardEvent} event */
function isAnOrder(event) {
  const orders = ["Enter", "Delete", " "].includes(event.key);
  return orders && (event.ctrlKey || event.metaKey || around(event, `${PRESSED}, dialog`) !== null) && !(event.key !== "Enter" && around(event, "dialog input"));
}

/** @param {Event} event */
function swallow(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
