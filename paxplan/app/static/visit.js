/** One stay of the focus in a field. All that is typed in it is undone as one, and Esc takes it back. */

import { isTyped } from "./dom.js";

/** `editing` is a spreadsheet's mode in which the arrows move the caret, and not the cursor. */
export const visit = { field: /** @type {Element | null} */ (null), burst: "", value: "", stood: "", typed: false, editing: false };

/** @param {EventTarget | null} field */
export function beginVisit(field) {
  if (!(field instanceof HTMLElement)) return;
  const value = isTyped(field) ? field.value : "";
  Object.assign(visit, { field, burst: crypto.randomUUID(), value, stood: field.dataset.stands ?? "", typed: false, editing: false });
}

export function listenToVisits() {
  // Coming back from another window is no new visit.
  document.addEventListener("focusin", (event) => event.target === visit.field || beginVisit(event.target));
  document.addEventListener("focusout", (event) => {
    if (event.target !== document.activeElement) visit.field = null;
  });
  // Until the first key, the field may be redrawn with what was saved elsewhere.
  document.addEventListener("beforeinput", (event) => {
    if (event.target !== visit.field || visit.typed || !isTyped(event.target)) return;
    Object.assign(visit, { value: event.target.value, stood: event.target.dataset.stands ?? "", typed: true });
  });
}
