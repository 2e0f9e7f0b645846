/** Small typed ways into the document. */

/**
 * An element of the shell, which is always there.
 * @template {typeof HTMLElement} Kind
 * @param {string} id
 * @param {Kind} kind
 * @returns {InstanceType<Kind>}
 */
export function shell(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`The shell has no #${id}`);
  return /** @type {InstanceType<Kind>} */ (element);
}

/**
 * The nearest element round an event's target that fits the selector.
 * @param {Event} event
 * @param {string} selector
 */
export function around(event, selector) {
  return event.target instanceof Element ? /** @type {HTMLElement | null} */ (event.target.closest(selector)) : null;
}

/**
 * @param {unknown} element
 * @returns {element is HTMLInputElement | HTMLTextAreaElement}
 */
export function isTyped(element) {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

/**
 * An element's data- attributes, which are the arguments of its action or dialog.
 * In a grid, `of` is the first cell of its row, by which the server knows that the row is still there.
 * @param {HTMLElement} element
 */
export function argumentsOf(element) {
  const first = element.closest("[data-grid] tr")?.querySelector("input[data-cell]");
  const row = first instanceof HTMLInputElement && first !== element ? { of: first.value } : {};
  return /** @type {Record<string, string>} */ ({ ...element.dataset, ...row });
}

/**
 * The server's HTML. Its colours and positions come as data-style, since the policy allows no style attribute.
 * @param {string} html
 */
export function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/** @param {Element} root */
export function applyStyles(root) {
  for (const element of root.querySelectorAll("[data-style]")) {
    if (element instanceof HTMLElement) element.style.cssText = element.dataset.style ?? "";
  }
}
