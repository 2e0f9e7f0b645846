/** What comes in as a file, and what goes out by the clipboard or the printer. */

import { around, shell } from "./dom.js";
import { refuse, say, words } from "./notices.js";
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

/**
 * A folder, or a file that Excel holds, would fail on its way as if the server were gone.
 * @param {File[]} files
 */
async function take(files) {
  for (const file of files) {
    try {
      await file.slice(0, 1).arrayBuffer();
    } catch {
      return refuse([`${file.name}: ${words("unreadable")}`]);
    }
    say(words("reading"));
    await upload(file);
  }
}

/** @param {DragEvent} event */
function drop(event) {
  const { files = [], items = [] } = event.dataTransfer ?? {};
  if (!files.length) return;
  event.preventDefault();
  if ([...items].some((item) => item.webkitGetAsEntry()?.isDirectory)) refuse([words("folder")]);
  else take([...files]);
}

export function listenToFiles() {
  const [picker, veil] = [shell("file", HTMLInputElement), shell("drop", HTMLElement)];
  document.addEventListener("click", (event) => {
    const data = around(event, "button")?.dataset ?? {};
    if (data.copy) copy(shell(data.copy, HTMLElement));
    else if (data.print) print(data.print);
  });
  picker.addEventListener("change", () => {
    take([...(picker.files ?? [])]);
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
    drop(event);
  });
}
