// Finds a place by its code, as typed or as a barcode reader enters it.

import { byId, html } from "./dom.js";
import { say } from "./words.js";

const MOST_SHOWN = 8;

export function watchFinder(find, onPick) {
  const [input, list] = [byId("find"), byId("found")];
  const pick = (name) => {
    input.value = "";
    list.hidden = true;
    onPick(name);
  };
  const show = () => {
    const names = find(input.value);
    const buttons = names.slice(0, MOST_SHOWN).map((name) => Object.assign(html("button", "", name), { onclick: () => pick(name) }));
    const more = names.length - buttons.length;
    list.replaceChildren(...buttons, ...(more || !names.length ? [html("p", "faint", more ? say("more", more) : say("noMatch"))] : []));
    list.hidden = !input.value.trim();
  };
  input.oninput = input.onfocus = show;
  byId("finder").onkeydown = (event) => {
    if (event.isComposing) return; // Enter then belongs to the input method.
    const stops = [input, ...(list.hidden ? [] : list.querySelectorAll("button"))];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[stops.indexOf(event.target) + step]?.focus();
    else if (event.key === "Enter" && event.target === input) stops[1]?.click();
    else if (event.key === "Escape") (input.value = ""), show();
    else return;
    event.preventDefault();
  };
  byId("plan").addEventListener("pointerdown", () => (list.hidden = true));
}
