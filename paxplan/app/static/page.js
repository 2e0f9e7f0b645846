/** The screen, and the one queue through which every request that changes it passes. */

import { ask, TooLarge } from "./api.js";
import { applyStyles, argumentsOf, isTyped, parse, shell } from "./dom.js";
import { morph, showSaved } from "./morph.js";
import { keepInView, refuse, say, showReach, words } from "./notices.js";

/** @typedef {import("./api.js").Answer} Answer */

const WATCH_MS = 2000;
const page = shell("page", HTMLElement);
const dialog = shell("dialog", HTMLDialogElement);
const shown = { address: "", revision: "", mark: "", progress: 0, searching: false };

/**
 * Fields whose text the server has not seen: the number of the last keystroke, and the field's arguments as
 * they were at the first. Those say what it was typed over, so that the server can tell a real conflict.
 * @type {Map<Element, {keystroke: number, over: Record<string, string>}>}
 */
export const unsent = new Map();
/** The actions that are in the queue. @type {Set<string>} */
const pending = new Set();
const REPEATABLE = ["undo", "redo"];

let queue = Promise.resolve();
let waiting = 0;
let turns = 0;
let keystrokes = 0;
let conflicts = 0;
let closed = false;
let wake = () => {};

/**
 * One at a time and in order, each on the revision that the one before left.
 * @param {() => Promise<Answer | undefined>} request
 * @param {boolean} [typed] Whether it saves a field, which says for itself what it was typed over.
 */
function enqueue(request, typed = false) {
  const conflictsSoFar = conflicts;
  waiting += 1;
  page.ariaBusy = "true";
  queue = queue.then(async () => {
    try {
      // What was asked of a screen that turned out to be stale is not done on the new one.
      const answer = typed || conflictsSoFar === conflicts ? await request() : undefined;
      if (answer) show(answer, typed);
    } catch (error) {
      (typed ? keepInView : refuse)([words(error instanceof TooLarge ? "tooLarge" : "unreachable")]);
    }
    turns += 1;
    waiting -= 1;
    page.ariaBusy = String(waiting > 0);
  });
  return queue;
}

/**
 * @param {Answer} answer
 * @param {boolean} typed
 */
function show(answer, typed) {
  if (answer.conflict) conflicts += 1;
  if (answer.html) draw(answer.html, answer);
  if (answer.dialog) {
    dialog.replaceChildren(parse(answer.dialog));
    applyStyles(dialog);
    dialog.close();
    dialog.showModal();
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.select();
  }
  if (answer.problems) (typed || answer.conflict ? keepInView : refuse)(answer.problems);
  if (answer.html || answer.problems) say(answer.say ?? "");
  if (answer.focus) focus(document.getElementById(answer.focus));
}

/** A cell is ready to be typed over, and a route to be typed on. @param {HTMLElement | null} element */
function focus(element) {
  element?.focus();
  if (!isTyped(element) || element.selectionStart === null) return;
  element.setSelectionRange(element.matches(".route") ? element.value.length : 0, element.value.length);
}

/**
 * @param {string} html
 * @param {Answer} answer
 */
function draw(html, answer) {
  const focused = document.activeElement?.id;
  morph(page, parse(html), (field) => unsent.has(field));
  applyStyles(page);
  for (const field of unsent.keys()) if (!field.isConnected) unsent.delete(field);
  if (focused && document.activeElement === document.body) document.getElementById(focused)?.focus();
  const { address = "", revision = "", mark = "", progress = 0, searching = false } = answer;
  // An address that the user has just moved on to is not written over.
  if (address !== shown.address && location.hash.slice(1) === shown.address) {
    history.pushState(null, "", `#${address}`);
  }
  Object.assign(shown, { address, revision, mark, progress, searching });
  page.dataset.searching = String(searching);
  document.dispatchEvent(new Event("drawn"));
  if (searching) wake();
}

/**
 * @param {string} action
 * @param {Record<string, string>} values
 */
export async function act(action, values = {}) {
  const key = JSON.stringify([action, values]);
  if (pending.has(key) && !REPEATABLE.includes(action)) return;
  pending.add(key);
  await enqueue(async () => {
    const answer = await ask(`do/${action}`, shown.address, { revision: shown.revision }, values);
    if (answer.html) dialog.close();
    return answer;
  });
  pending.delete(key);
}

/** @param {HTMLElement} field */
export function noteTyping(field) {
  unsent.set(field, { keystroke: ++keystrokes, over: unsent.get(field)?.over ?? argumentsOf(field) });
}

/**
 * Send a field's value as it is when its turn comes, so that fast typing makes few requests.
 * @param {HTMLElement} field
 * @param {string} action
 * @param {() => Record<string, string>} values
 */
export function send(field, action, values) {
  return enqueue(async () => {
    const typing = unsent.get(field);
    if (!typing) return undefined;
    const sent = { ...typing.over, ...values() };
    /** @type {Answer | undefined} */
    let answer;
    try {
      answer = await ask(`do/${action}`, shown.address, { revision: shown.revision }, sent);
    } finally {
      const since = unsent.get(field);
      if (!answer?.html || answer.conflict) putBack(field);
      else if (since?.keystroke === typing.keystroke) unsent.delete(field);
      else if (since && "was" in since.over) since.over.was = sent.value ?? "";
    }
    return answer;
  }, true);
}

/** A field never shows a value that was not saved, and that no plan would count. @param {Element} field */
export function putBack(field) {
  unsent.delete(field);
  showSaved(field);
  for (const option of field.querySelectorAll("option")) option.selected = option.defaultSelected;
}

/**
 * @param {string} name
 * @param {Record<string, string>} values
 */
export function openDialog(name, values) {
  return enqueue(() => ask(`dialog/${name}`, shown.address, values));
}

/** @param {File} file */
export function upload(file) {
  dialog.close();
  return enqueue(() => ask("upload", shown.address, { name: file.name }, file));
}

export function showAddress() {
  return enqueue(async () => {
    const asked = location.hash;
    const answer = await ask("screen", asked.slice(1));
    if (answer.address && location.hash === asked) history.replaceState(null, "", `#${answer.address}`);
    return answer;
  });
}

export function quit() {
  return enqueue(async () => {
    closed = true;
    await ask("quit", "", {}, {});
    dialog.close();
    page.remove();
    shell("closed", HTMLElement).hidden = false;
    return undefined;
  });
}

/** Follows a search, and notices what another tab or computer has saved. */
export async function watch() {
  while (!closed) {
    await queue;
    const before = { ...shown, turns };
    let reached = true;
    if (shown.searching || !(document.hidden || unsent.size || dialog.open)) {
      const query = { mark: shown.mark, progress: String(shown.progress) };
      const answer = await ask("watch", shown.address, query).catch(() => undefined);
      reached = Boolean(answer?.problems === undefined && answer);
      showReach(reached || closed);
      if (answer?.html && !waiting && turns === before.turns && (before.searching || !(unsent.size || dialog.open))) {
        draw(answer.html, answer);
        const wereReached = before.revision && shown.revision;
        if (!before.searching && wereReached && shown.revision !== before.revision) say(words("elsewhere"));
      }
    }
    if (shown.searching && reached) continue;
    await new Promise((resolve) => {
      wake = () => resolve(undefined);
      setTimeout(wake, WATCH_MS);
    });
  }
}
