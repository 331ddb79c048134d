// The selected robot's camera views. Each is fetched after the last has come, so a slow link only slows them.

import { request } from "./api.js";
import { byId, chip, html, showEach } from "./dom.js";
import { say } from "./words.js";

const PERIOD_MS = 400;

export function showCameras(robot) {
  const cameras = Object.entries(robot?.cameras ?? {});
  byId("camera-section").hidden = cameras.length === 0;
  const reasons = robot?.set_aside ?? [];
  Object.assign(byId("set-aside"), { hidden: !reasons.length, textContent: reasons.map((reason) => say("setAside", say(reason))).join(" ") });
  const make = ([name]) => {
    const figure = html("figure", "", Object.assign(html("img"), { alt: name }), html("figcaption"));
    figure.onclick = () => figure.classList.toggle("large");
    keepFresh(figure, `/robots/${robot.id}/cameras/${encodeURIComponent(name)}`);
    return figure;
  };
  showEach(byId("cameras"), cameras, ([name]) => `${robot.id}/${name}`, make, (figure, [name, contributes]) => {
    chip(figure.lastChild, `${name} · ${say(contributes ? "inUse" : "notInUse")}`, contributes ? "good" : "");
  });
}

async function keepFresh(figure, path) {
  const image = figure.firstChild;
  do {
    try {
      if (!document.hidden) {
        const last = image.src;
        image.src = URL.createObjectURL(await (await request("GET", path)).blob());
        URL.revokeObjectURL(last);
        figure.classList.remove("old");
      }
    } catch {
      figure.classList.add("old");
    }
    await new Promise((resolve) => setTimeout(resolve, PERIOD_MS));
  } while (figure.isConnected);
}
