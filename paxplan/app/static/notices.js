/** What the page tells the user outside the screens. The words come from the shell. */

import { shell } from "./dom.js";

const TOAST_MS = 5000;
const LETTERS_AT_A_GLANCE = 90;
const toast = shell("toast", HTMLElement);
let timer = 0;

/** @param {"copied" | "notCopied" | "elsewhere" | "tooLarge" | "reading" | "folder" | "unreadable" | "unreachable"} name */
export function words(name) {
  return toast.dataset[name] ?? "";
}

/** A long text stays until the next click or change. @param {string} text */
export function say(text) {
  toast.textContent = text;
  clearTimeout(timer);
  if (text.length <= LETTERS_AT_A_GLANCE) timer = setTimeout(() => toast.replaceChildren(), TOAST_MS);
}

export function listenToNotices() {
  document.addEventListener("mousedown", (event) => event.detail > 1 || toast.replaceChildren());
}

/** @param {string[]} problems */
export function refuse(problems) {
  shell("refusal-list", HTMLElement).replaceChildren(...problems.map(item));
  shell("refusal", HTMLDialogElement).showModal();
}

/**
 * For whoever is typing, and whose next Enter would close a dialog unread. It stays until it is clicked away.
 * It takes the focus, so that the rest of a number is not saved without its start.
 * @param {string[]} problems
 */
export function keepInView(problems) {
  const [banner, list] = [shell("unsaved", HTMLElement), shell("unsaved-list", HTMLElement)];
  const earlier = banner.hidden ? [] : [...list.children].map((it) => it.textContent ?? "");
  list.replaceChildren(...[...new Set([...earlier, ...problems])].map(item));
  banner.hidden = false;
  banner.focus();
}

/** @param {string} text */
function item(text) {
  return Object.assign(document.createElement("li"), { textContent: text });
}

/** @param {boolean} reachable */
export function showReach(reachable) {
  shell("offline", HTMLElement).hidden = reachable;
}
