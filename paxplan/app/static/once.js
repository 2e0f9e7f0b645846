/** An action happens once, however it is clicked. */

import { around } from "./dom.js";

const PRESSED = "button:not(#undo, #redo), [role=button], a.button:not(.again), a[download]";
const STILL_PIXELS = 6;

export function listenForRepeats() {
  document.addEventListener("pointerdown", keepHold);
  // The second half of a double click would press whatever the first has put under the pointer.
  document.addEventListener("click", (event) => event.detail > 1 && around(event, PRESSED) && swallow(event), true);
  document.addEventListener("keydown", (event) => event.repeat && isAnOrder(event) && swallow(event), true);
}

/**
 * A line that comes or goes above a button moves it while it is pressed, which would lose the click.
 * Moving the pointer away still takes the click back.
 * @param {PointerEvent} down
 */
function keepHold(down) {
  const button = around(down, "button, summary");
  if (!button || down.button !== 0) return;
  button.setPointerCapture(down.pointerId);
  button.onpointermove = (move) => {
    const moved = Math.hypot(move.clientX - down.clientX, move.clientY - down.clientY) > STILL_PIXELS;
    if (moved && button.hasPointerCapture(move.pointerId)) button.releasePointerCapture(move.pointerId);
  };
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
