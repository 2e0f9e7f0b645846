/** Finding and ticking people. Neither asks the server, so that no name gets into the browser's history. */

import { around, shell } from "./dom.js";
import { act, unsent } from "./page.js";

const page = shell("page", HTMLElement);
/** They outlive a redrawing, but not a change of day. */
const chosen = { day: "", name: "", trip: "", ticked: new Set() };

/** As the server writes `data-name`. @param {string} text */
function plain(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase();
}

function show() {
  const [name, trip] = [document.getElementById("find-name"), document.getElementById("find-trip")];
  if (!(name instanceof HTMLInputElement && trip instanceof HTMLSelectElement)) return;
  const day = name.closest("main")?.id ?? "";
  if (day !== chosen.day) Object.assign(chosen, { day, name: "", trip: "", ticked: new Set() });
  if (name.value !== chosen.name) name.value = chosen.name;
  if (![...trip.options].some((option) => option.value === chosen.trip)) chosen.trip = "";
  trip.value = chosen.trip;
  const words = plain(chosen.name).split(/\s+/);
  const rows = [...page.querySelectorAll("tr[data-name]")].filter((row) => row instanceof HTMLElement);
  const ticked = [];
  for (const row of rows) {
    const onTheTrip = !chosen.trip || (row.dataset.trips ?? "").split(" ").includes(chosen.trip);
    const box = row.querySelector("input");
    if (box) box.checked = chosen.ticked.has(box.dataset.leg);
    if (box?.checked) ticked.push(box.dataset.leg);
    // Whoever is ticked stays in view, so that nobody is moved unseen.
    row.toggleAttribute("hidden", !box?.checked && !(onTheTrip && words.every((word) => row.dataset.name?.includes(word))));
  }
  shell("nobody-found", HTMLElement).hidden = rows.some((row) => !row.hidden);
  const button = document.getElementById("move-ticked");
  if (button instanceof HTMLButtonElement) {
    button.disabled = !ticked.length;
    button.dataset.legs = ticked.join(" ");
    shell("ticked", HTMLElement).textContent = ticked.length ? `(${ticked.length})` : "";
  }
}

document.addEventListener("input", ({ target: field }) => {
  if (!(field instanceof HTMLInputElement || field instanceof HTMLSelectElement)) return;
  if (field.id === "find-name") chosen.name = field.value;
  else if (field.id === "find-trip") chosen.trip = field.value;
  else if (field instanceof HTMLInputElement && field.dataset.leg) chosen.ticked[field.checked ? "add" : "delete"](field.dataset.leg);
  else return;
  show();
});

document.addEventListener("submit", (event) => {
  const form = around(event, "form[data-do=move-people]");
  for (const leg of form?.dataset.legs?.split(" ") ?? []) chosen.ticked.delete(leg);
  // What was chosen in a preview is now sent, and must not hold back the next screen.
  around(event, "form.client")?.querySelectorAll("select").forEach((field) => unsent.delete(field));
});

document.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const action = document.getElementById("names") ? "paste-names" : page.querySelector("[data-dialog=open-list]") && !document.getElementById("day") ? "paste-list" : "";
  if (!action || around(event, "dialog") || !text.trim().includes("\n")) return;
  event.preventDefault();
  act(action, { text });
});

document.addEventListener("drawn", show);
