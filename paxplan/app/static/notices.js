/** What the page tells the user outside the screens. The words come from the shell. */

import { shell } from "./dom.js";

const TOAST_MS = 5000;
const toast = shell("toast", HTMLElement);
let timer = 0;

/** @param {"copied" | "notCopied" | "elsewhere" | "tooLarge" | "unreachable"} name */
export function words(name) {
  return toast.dataset[name] ?? "";
}

/** @param {string} text */
export function say(text) {
  toast.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => toast.replaceChildren(), TOAST_MS);
}

/** @param {string[]} problems */
export function refuse(problems) {
  const items = problems.map((text) => Object.assign(document.createElement("li"), { textContent: text }));
  shell("refusal-list", HTMLElement).replaceChildren(...items);
  shell("refusal", HTMLDialogElement).showModal();
}

/** @param {boolean} reachable */
export function showReach(reachable) {
  shell("offline", HTMLElement).hidden = reachable;
}
