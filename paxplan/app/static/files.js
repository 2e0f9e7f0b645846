/** What comes in as a file, and what goes out by the clipboard or the printer. */

import { around, shell } from "./dom.js";
import { say, words } from "./notices.js";
import { upload } from "./page.js";

/** @param {HTMLElement} source */
async function copy(source) {
  try {
    await navigator.clipboard.writeText(source.textContent ?? "");
    say(words("copied"));
  } catch {
    getSelection()?.selectAllChildren(source);
    say(words("notCopied"));
  }
}

/** @param {string} url */
function print(url) {
  document.querySelector("iframe")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { src: url, tabIndex: -1, ariaHidden: "true" });
  frame.addEventListener("load", () => frame.contentWindow?.print());
  document.body.append(frame);
}

export function listenToFiles() {
  const [picker, veil] = [shell("file", HTMLInputElement), shell("drop", HTMLElement)];
  document.addEventListener("click", (event) => {
    const data = around(event, "button")?.dataset ?? {};
    if (data.copy) copy(shell(data.copy, HTMLElement));
    else if (data.print) print(data.print);
  });
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) upload(picker.files[0]);
    picker.value = "";
  });
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    veil.hidden = false;
  });
  document.addEventListener("dragleave", (event) => (veil.hidden ||= !event.relatedTarget));
  document.addEventListener("drop", (event) => {
    veil.hidden = true;
    for (const file of event.dataTransfer?.files ?? []) {
      event.preventDefault();
      upload(file);
    }
  });
}
