/** Moving groups and calls, by dragging and by keys. */

import { argumentsOf, around } from "./dom.js";
import { act } from "./page.js";

/** The arguments of what is being dragged. @type {Record<string, string> | null} */
let dragged = null;

/** A group goes to another trip; a call, to another position in its own. @param {DragEvent} event */
function targetOf(event) {
  const trip = around(event, "[data-target]");
  if (!dragged || !trip) return null;
  const own = trip.dataset.target === dragged.line;
  if (dragged.drag === "group") return own ? null : trip;
  return own ? around(event, "[data-slot]") : null;
}

/** @param {HTMLElement | null} target */
function outline(target) {
  document.querySelectorAll(".drop-here").forEach((element) => element.classList.remove("drop-here"));
  target?.classList.add("drop-here");
}

/** @param {KeyboardEvent} event */
function key(event) {
  if (event.key === "Enter" && around(event, "textarea")) event.preventDefault(); // a route is one line
  const call = around(event, "[data-drag=call]");
  if (!call || call.closest("fieldset:disabled")) return;
  const values = argumentsOf(call);
  const step = event.shiftKey && { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step) act("move-call", { ...values, to: String(Number(values.call) + step) });
  else if (event.key === "Delete") act("remove-call", values);
}

/** Arrows walk a dialog's choices. Enter in a field goes to them, and picks none unseen. @param {KeyboardEvent} event */
function walk(event) {
  const choices = [...(around(event, "dialog")?.querySelectorAll(".choices button") ?? [])];
  const inField = event.target instanceof HTMLInputElement;
  const step = inField ? { Enter: 1 }[event.key] : { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 }[event.key];
  const next = step && choices[choices.findIndex((choice) => choice === event.target) + step];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

export function listenToTrips() {
  document.addEventListener("dragstart", (event) => {
    const handle = around(event, "[data-drag]");
    if (handle?.closest("fieldset:disabled")) return event.preventDefault();
    dragged = handle && argumentsOf(handle);
    if (handle) event.dataTransfer?.setData("application/x-paxplan", handle.id);
  });
  document.addEventListener("dragover", (event) => {
    const target = targetOf(event);
    outline(target);
    if (target) event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    const { target, slot } = targetOf(event)?.dataset ?? {};
    if (target) act("move-group", { ...dragged, target });
    else if (slot) act("move-call", { ...dragged, to: slot });
  });
  document.addEventListener("dragend", () => {
    dragged = null;
    outline(null);
  });
  document.addEventListener("keydown", key);
  document.addEventListener("keydown", walk);
}
