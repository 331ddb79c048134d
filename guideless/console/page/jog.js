// Hold to move. The robot goes only while requests keep coming, so it stops when the page or the link goes.

import { request } from "./api.js";

const SPEED = 0.25; // m/s
const TURN_DEG = 20;
const PERIOD_MS = 100;

export function watchJog(pad, selectedRobot, onRefusal) {
  let held = null;
  const letGo = () => {
    held?.classList.remove("held");
    held = null;
  };

  async function hold(button) {
    if (held) return;
    held = button;
    button.classList.add("held");
    const path = `/robots/${selectedRobot()}/jog`;
    const [ahead, left, turn] = button.dataset.jog.split(",").map(Number);
    try {
      while (held === button) {
        await request("POST", path, { vx: SPEED * ahead, vy: SPEED * left, turn_deg: TURN_DEG * turn });
        await new Promise((resolve) => setTimeout(resolve, PERIOD_MS));
      }
      await request("POST", path, {});
    } catch (error) {
      letGo();
      onRefusal(error);
    }
  }

  for (const button of pad.children) {
    button.addEventListener("pointerdown", (event) => event.button === 0 && hold(button));
    button.addEventListener("keydown", (event) => event.key === " " && !event.repeat && hold(button));
    button.addEventListener("contextmenu", (event) => event.preventDefault());
    for (const ending of ["pointerleave", "pointercancel"]) button.addEventListener(ending, letGo);
  }
  for (const ending of ["pointerup", "keyup", "blur", "pagehide"]) window.addEventListener(ending, letGo);
  document.addEventListener("visibilitychange", letGo);
}
