/** A table of fields that behaves like a spreadsheet, and takes a block pasted from one. */

import { around } from "./dom.js";
import { act } from "./page.js";
import { beginVisit, visit } from "./visit.js";

/** @type {Record<string, [number, number] | undefined>} */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const CELL = "[data-grid] input, .entry > input[data-edit], input.time";

/**
 * The field so many rows down and columns across. Columns are counted by cell, as some rows lack fields.
 * @param {HTMLInputElement} field
 * @param {number} down
 * @param {number} across
 */
function neighbour(field, down, across) {
  const rows = [...(field.closest("tbody")?.rows ?? [])].filter((row) => row.querySelector("input"));
  const [row, column] = [rows.findIndex((it) => it.contains(field)), field.closest("td")?.cellIndex ?? 0];
  return rows[row + down]?.cells[column + across]?.querySelector("input") ?? null;
}

/** A click picks the cell, so that typing replaces it. A second click puts the caret in it. @param {MouseEvent} event */
function pick(event) {
  const field = around(event, CELL);
  if (!(field instanceof HTMLInputElement) || field.selectionStart === null || event.button) return;
  if (field === document.activeElement && event.detail > 1) {
    visit.editing = true;
    if (event.detail > 2) return;
    event.preventDefault(); // or the word would be selected, and look as if the cell were only picked
    field.setSelectionRange(field.value.length, field.value.length);
  } else if (!(field === document.activeElement && visit.editing)) {
    event.preventDefault();
    field.focus();
    field.select();
  }
}

/** @param {KeyboardEvent} event */
function move(event) {
  const field = event.target;
  if (!(field instanceof HTMLInputElement && around(event, "[data-grid]")) || event.altKey) return;
  if (event.key === "Delete" && event.ctrlKey) {
    event.preventDefault();
    /** @type {HTMLElement | null | undefined} */ (field.closest("tr")?.querySelector(".remove button"))?.click();
  }
  if (["F2", "Home", "End"].includes(event.key) && field.selectionStart !== null) {
    visit.editing = true;
    if (event.key === "F2") field.setSelectionRange(field.value.length, field.value.length);
  }
  const step = STEPS[event.key];
  if (!step || event.ctrlKey || (event.shiftKey && event.key !== "Enter") || (visit.editing && step[1])) return;
  event.preventDefault();
  const next = neighbour(field, event.shiftKey ? -1 : step[0], step[1]);
  if (next && !next.disabled) next.focus();
  else {
    field.dispatchEvent(new Event("change", { bubbles: true }));
    beginVisit(field);
  }
  (next && !next.disabled ? next : field).select();
}

/** @param {ClipboardEvent} event */
function paste(event) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const field = around(event, "[data-grid] input");
  const isBlock = /[\t\n]/.test(text.replace(/\r?\n$/, ""));
  const fillsACell = field instanceof HTMLInputElement && !visit.editing && (text.endsWith("\n") || field.type === "checkbox");
  const onTheDay = document.getElementById("day") && !around(event, "input, textarea, dialog");
  if (!((isBlock && (field || onTheDay)) || fillsACell)) return;
  event.preventDefault();
  if (field instanceof HTMLInputElement && !field.dataset.cell) spread(field, text);
  else act("paste", { cell: field?.dataset.cell ?? "", text });
}

/**
 * Types a block of numbers into a grid whose cells are saved one by one.
 * @param {HTMLInputElement} corner
 * @param {string} text
 */
function spread(corner, text) {
  for (const [down, line] of text.replace(/\r?\n$/, "").split(/\r?\n/).entries()) {
    for (const [across, value] of line.split("\t").entries()) {
      const field = neighbour(corner, down, across);
      if (!field || field.type === "checkbox") continue;
      field.value = value.trim();
      for (const kind of ["input", "change"]) field.dispatchEvent(new Event(kind, { bubbles: true }));
    }
  }
}

export function listenToGrids() {
  document.addEventListener("mousedown", pick);
  document.addEventListener("keydown", move);
  document.addEventListener("paste", paste);
}
