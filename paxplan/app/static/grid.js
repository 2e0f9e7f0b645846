/** A table of fields that moves like a spreadsheet, and takes a block pasted from one. */

import { around } from "./dom.js";
import { act } from "./page.js";

/** @type {Record<string, [number, number] | undefined>} */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Left and right move the caret inside a text that is being edited, and leave it at its ends.
 * @param {HTMLInputElement} field
 * @param {number} across
 */
function staysInside(field, across) {
  const { selectionStart: start, selectionEnd: end, value } = field;
  if (!across || start === null || (start === 0 && end === value.length)) return false;
  return across < 0 ? start > 0 : end !== value.length;
}

/** @param {KeyboardEvent} event */
function move(event) {
  const [field, grid] = [event.target, around(event, "[data-grid]")];
  if (!(grid && field instanceof HTMLInputElement) || event.altKey) return;
  const row = field.closest("tr");
  if (event.key === "Delete" && event.ctrlKey) {
    event.preventDefault();
    row?.querySelector("button")?.click();
  }
  if (event.key === "F2") field.setSelectionRange(field.value.length, field.value.length);
  const step = STEPS[event.key];
  if (!step || event.ctrlKey || (event.shiftKey && event.key !== "Enter") || staysInside(field, step[1])) return;
  event.preventDefault();
  const rows = [...grid.querySelectorAll("tbody tr")].map((it) => [...it.querySelectorAll("input")]);
  const filled = rows.filter((fields) => fields.length);
  const down = filled.findIndex((fields) => fields.includes(field));
  const across = filled[down]?.indexOf(field) ?? 0;
  const next = filled[down + (event.shiftKey ? -1 : step[0])]?.[across + step[1]];
  next?.focus();
  next?.select();
}

/** @param {ClipboardEvent} event */
function paste(event) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const cell = around(event, "[data-grid] [data-cell]")?.dataset.cell;
  const onTheDay = document.getElementById("day") && !around(event, "input, dialog");
  if (!(cell || onTheDay) || !/[\t\n]/.test(text.replace(/\r?\n$/, ""))) return;
  event.preventDefault();
  act("paste", { cell: cell ?? "", text });
}

export function listenToGrids() {
  document.addEventListener("keydown", move);
  document.addEventListener("paste", paste);
}
