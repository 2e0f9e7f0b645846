/** Buttons, forms and fields say in data- attributes what they ask of the server. */

import { argumentsOf, around, isTyped, shell } from "./dom.js";
import { act, openDialog, quit, send, unsent } from "./page.js";

let keystrokes = 0;
let burst = ""; // all that is typed during one visit to a field is undone as one

/** @param {MouseEvent} event */
function click(event) {
  const button = around(event, "button");
  // The second half of a double click would stop the search that the first began.
  if (!button || (event.detail > 1 && button.id === "plan-button")) return;
  const values = argumentsOf(button);
  if (values.do) act(values.do, values);
  else if (values.dialog) openDialog(values.dialog, values);
  else if (values.pick) shell(values.pick, HTMLInputElement).showPicker();
  else if ("close" in values) shell("dialog", HTMLDialogElement).close();
  else if ("quit" in values) quit();
}

/** @param {SubmitEvent} event */
function submit(event) {
  const form = event.target;
  if (!(form instanceof HTMLFormElement && form.dataset.do)) return;
  event.preventDefault();
  const typed = [...new FormData(form, event.submitter)].map(([name, value]) => [name, String(value)]);
  act(form.dataset.do, { ...argumentsOf(form), ...Object.fromEntries(typed) });
  form.querySelectorAll("input").forEach((field) => unsent.delete(field));
}

/** @param {Event} event */
function edit(event) {
  const field = event.target;
  if (!(isTyped(field) || field instanceof HTMLSelectElement)) return;
  const { edit: action, on = "input", go } = field.dataset;
  if (go && event.type === "change" && field.value) return goTo(go, field.value);
  if (event.type === "input" && (action || field.closest("#page form"))) unsent.set(field, ++keystrokes);
  if (!action || !unsent.has(field) || (on === "change" && event.type !== on)) return;
  const ticks = field instanceof HTMLInputElement && field.type === "checkbox";
  const visit = ticks || on === "change" || field instanceof HTMLSelectElement ? "" : burst;
  const value = () => (ticks && !field.checked ? "" : field.value);
  send(field, action, () => ({ ...argumentsOf(field), value: value(), burst: visit }));
}

/** A field that was typed in and put back as it was fires no change. @param {FocusEvent} event */
function leave(event) {
  const field = event.target;
  if (field instanceof HTMLInputElement && field.dataset.on && field.value === field.defaultValue) unsent.delete(field);
}

/**
 * @param {string} key
 * @param {string} value
 */
function goTo(key, value) {
  const address = new URLSearchParams(location.hash.slice(1));
  address.set(key, value);
  if (key === "date") address.delete("screen");
  location.hash = address.toString();
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  const id = { z: event.shiftKey ? "redo" : "undo", y: "redo", enter: "plan-button" }[key];
  if (!id) return;
  event.preventDefault();
  const field = document.activeElement;
  if (field && unsent.has(field)) field.dispatchEvent(new Event("change", { bubbles: true }));
  document.getElementById(id)?.click();
}

export function listenToControls() {
  document.addEventListener("click", click);
  document.addEventListener("submit", submit);
  document.addEventListener("input", edit);
  document.addEventListener("change", edit);
  document.addEventListener("focusin", () => (burst = crypto.randomUUID()));
  document.addEventListener("focusout", leave);
  document.addEventListener("keydown", shortcut);
  window.addEventListener("beforeunload", (event) => {
    if ([...unsent.keys()].some((field) => field.hasAttribute("data-edit"))) event.preventDefault();
  });
}
