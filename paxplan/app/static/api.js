/** Requests to the server. */

/**
 * @typedef {object} Answer Any part may be absent.
 * @property {string} [html] The whole screen.
 * @property {string} [address] The screen's own, as it stands after the #.
 * @property {string} [revision] Of the file shown. A change is made on it.
 * @property {string} [mark] Of all that is shown.
 * @property {number} [progress] Of the search.
 * @property {boolean} [searching]
 * @property {string} [say]
 * @property {string} [focus] The id of an element.
 * @property {string} [dialog]
 * @property {string[]} [problems] Why nothing was done.
 * @property {boolean} [conflict]
 */

const ROOT = document.documentElement.dataset.root;
const TOO_LARGE = 413;

export class TooLarge extends Error {}

/**
 * Rejects if the server is gone, or is no longer the one that gave this page its secret.
 * @param {string} path
 * @param {string} address
 * @param {Record<string, string>} [query]
 * @param {Record<string, string> | File} [body] Makes it a POST.
 * @returns {Promise<Answer>}
 */
export async function ask(path, address, query = {}, body = undefined) {
  const url = `${ROOT}/${path}?${new URLSearchParams(query)}&${address}`;
  const json = { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await fetch(url, body && { method: "POST", ...(body instanceof File ? { body } : json) });
  if (response.status === TOO_LARGE) throw new TooLarge();
  return response.json();
}
