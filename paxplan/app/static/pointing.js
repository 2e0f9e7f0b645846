/** The trip and the place under the pointer, or in focus, are lit in the cards, the chart and the timeline. */

import { around } from "./dom.js";

/** @param {Event} event */
function light(event) {
  const trip = around(event, ".board [data-trip]")?.dataset.trip;
  const place = around(event, ".board [data-place]")?.dataset.place;
  for (const element of document.querySelectorAll(".board :is([data-trip], [data-place])")) {
    const [itsTrip, itsPlace] = [element.getAttribute("data-trip"), element.getAttribute("data-place")];
    element.classList.toggle("lit", itsTrip === trip || itsPlace === place);
  }
}

/** A click on a drawing brings that trip's card into view. @param {MouseEvent} event */
function reveal(event) {
  const trip = around(event, "#drawings [data-trip]")?.dataset.trip;
  if (trip) document.querySelector(`.trip[data-trip="${trip}"]`)?.scrollIntoView({ block: "center" });
}

export function listenToPointing() {
  document.addEventListener("pointermove", light);
  document.addEventListener("focusin", light);
  document.addEventListener("click", reveal);
}
