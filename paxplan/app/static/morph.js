/** Makes the page equal to new HTML, keeping the elements that stay: so the focus, the caret and the scroll stay too. */

import { isTyped } from "./dom.js";

/** @typedef {(field: Element) => boolean} IsUnsent Whether a field holds typing that the server has not yet seen. */

/**
 * @param {Element} old
 * @param {Element | DocumentFragment} fresh
 * @param {IsUnsent} isUnsent
 */
export function morph(old, fresh, isUnsent) {
  const wanted = new Set([...fresh.children].map((child) => child.id));
  const byId = new Map();
  for (const child of [...old.children]) {
    if (child.id && wanted.has(child.id)) byId.set(child.id, child);
    else if (child.id) child.remove();
  }
  let cursor = old.firstChild;
  for (const node of [...fresh.childNodes]) {
    const id = idOf(node);
    const kept = id ? byId.get(id) : cursor && !idOf(cursor) ? cursor : null;
    if (kept?.nodeName !== node.nodeName) {
      old.insertBefore(node, cursor);
      continue;
    }
    // What lies in the way goes, since moving the kept element instead would blur it.
    while (cursor && cursor !== kept && !idOf(cursor)) {
      const next = cursor.nextSibling;
      cursor.remove();
      cursor = next;
    }
    if (kept === cursor) cursor = kept.nextSibling;
    else old.insertBefore(kept, cursor);
    update(kept, node, isUnsent);
  }
  while (cursor) {
    const next = cursor.nextSibling;
    cursor.remove();
    cursor = next;
  }
}

/** @param {Node} node */
function idOf(node) {
  return node instanceof Element ? node.id : "";
}

/**
 * @param {Node} old
 * @param {Node} fresh
 * @param {IsUnsent} isUnsent
 */
function update(old, fresh, isUnsent) {
  if (!(old instanceof Element && fresh instanceof Element)) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  const chosen = fresh instanceof HTMLSelectElement ? fresh.value : "";
  for (const name of old.getAttributeNames()) {
    const openedByHand = name === "open";
    if (!fresh.hasAttribute(name) && !openedByHand) old.removeAttribute(name);
  }
  // A field that was never typed in follows its attribute by itself, and would lose its selection.
  const picked = old === document.activeElement && old instanceof HTMLInputElement && old.selectionStart === 0 && old.selectionEnd === old.value.length;
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  morph(old, fresh, isUnsent);
  if (isUnsent(old)) return;
  if (old instanceof HTMLSelectElement) old.value = chosen;
  else showSaved(old);
  if (picked) old.select();
}

/** Puts in a field the value that the server last gave it. @param {Element} field */
export function showSaved(field) {
  if (field instanceof HTMLInputElement) field.checked = field.defaultChecked;
  if (!isTyped(field) || field.value === field.defaultValue) return;
  field.value = field.defaultValue;
  if (field instanceof HTMLInputElement && field === document.activeElement) field.select();
}
