/** Buttons, forms and fields say in data- attributes what they ask of the server. */

import { argumentsOf, around, isTyped, shell } from "./dom.js";
import { act, noteTyping, openDialog, putBack, quit, send, showAddress, unsent } from "./page.js";
import { beginVisit, visit } from "./visit.js";

/** @param {MouseEvent} event */
function click(event) {
  const button = around(event, "button, [role=button]");
  if (!button || button.closest("fieldset:disabled")) return;
  const values = argumentsOf(button);
  if (values.do) act(values.do, values);
  else if (values.dialog) openDialog(values.dialog, values);
  else if (values.pick) shell(values.pick, HTMLInputElement).showPicker();
  else if (values.hide) shell(values.hide, HTMLElement).hidden = true;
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
  if (field.dataset.scrub) return scrub(field, field.dataset.scrub);
  if (go && event.type === "change" && field.value) return goTo(go, field.value);
  if (event.type === "input" && (action || field.closest("#page form"))) noteTyping(field);
  if (!action || !unsent.has(field) || (on === "change" && event.type !== on)) return;
  const ticks = field instanceof HTMLInputElement && field.type === "checkbox";
  const visited = field === visit.field && !(ticks || on === "change" || field instanceof HTMLSelectElement);
  const { burst, stood } = visited ? visit : { burst: "", stood: "" };
  const value = () => (ticks && !field.checked ? "" : field.value);
  send(field, action, () => ({ value: value(), burst, stood }));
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

/**
 * A slider shows each value as it passes, and leaves none of them in the browser's history.
 * @param {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} slider
 * @param {string} key
 */
async function scrub(slider, key) {
  const isFollowing = unsent.has(slider);
  noteTyping(slider);
  if (isFollowing) return;
  for (let shown = ""; shown !== slider.value && slider.isConnected; ) {
    shown = slider.value;
    const address = new URLSearchParams(location.hash.slice(1));
    address.set(key, `m${shown}`);
    history.replaceState(null, "", `#${address}`);
    await showAddress();
  }
  unsent.delete(slider);
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  const id = { z: event.shiftKey ? "redo" : "undo", y: "redo", enter: "plan-button" }[key];
  if (!id) return;
  const field = document.activeElement;
  if (id !== "plan-button" && field?.closest("#page form")) return; // nothing of it is saved: the browser undoes it
  event.preventDefault();
  if (id === "undo" && field instanceof HTMLInputElement && dropUnsaved(field)) return;
  if (field && unsent.has(field)) field.dispatchEvent(new Event("change", { bubbles: true }));
  if (id === "plan-button") document.getElementById(id)?.click();
  // The button is still disabled while the first change is on its way.
  else if (document.getElementById(id) && shell("page", HTMLElement).dataset.searching !== "true") act(id);
  beginVisit(field);
}

/** Takes back typing that was never saved, or was refused. Says whether there was any. @param {HTMLInputElement} field */
function dropUnsaved(field) {
  const refused = "refused" in field.dataset;
  if (!(field.dataset.on === "change" && (unsent.has(field) || refused))) return false;
  putBack(field);
  if (refused) showAddress();
  return true;
}

/** Esc puts back what the field held before this visit. @param {KeyboardEvent} event */
function cancel(event) {
  const field = event.target;
  if (event.key !== "Escape" || !isTyped(field) || !field.dataset.edit || field !== visit.field) return;
  if (!(field instanceof HTMLInputElement && dropUnsaved(field)) && visit.typed && !field.dataset.on) {
    field.value = visit.value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
  visit.editing = false;
  if (field instanceof HTMLInputElement) field.select();
}

/** What is dragged is no real button, since Firefox drags one only by its text. @param {KeyboardEvent} event */
function press(event) {
  const button = around(event, "[role=button]");
  if (!button || !["Enter", " "].includes(event.key) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  button.click();
}

export function listenToControls() {
  document.addEventListener("click", click);
  document.addEventListener("submit", submit);
  document.addEventListener("input", edit);
  document.addEventListener("change", edit);
  document.addEventListener("focusout", leave);
  for (const listener of [shortcut, cancel, press]) document.addEventListener("keydown", listener);
  window.addEventListener("beforeunload", (event) => {
    if ([...unsent.keys()].some((field) => field.hasAttribute("data-edit"))) event.preventDefault();
  });
}
