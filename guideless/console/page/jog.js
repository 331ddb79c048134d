// Hold to move. The robot goes only while requests keep coming, so it stops when the page or the link goes.

import { request } from "./api.js";

const SPEED = 0.25; // m/s
const TURN_DEG = 20;
const PERIOD_MS = 100;
const PATIENCE_MS = 2000; // A link that comes back later than this needs a new press.

export function watchJog(pad, selectedRobot, onRefusal) {
  let held = null;
  let isSending = false;
  const letGo = () => {
    held?.classList.remove("held");
    held = null;
  };

  async function hold(button) {
    if (held) return;
    held = button;
    button.classList.add("held");
    if (isSending) return; // One request at a time, or a late "stop" could overtake a "go", and the reverse.
    isSending = true;
    const path = `/robots/${selectedRobot()}/jog`;
    try {
      for (let sent = button; sent || held; ) {
        sent = held;
        const [ahead, left, turn] = sent?.dataset.jog.split(",").map(Number) ?? [0, 0, 0];
        const velocity = { vx: SPEED * ahead, vy: SPEED * left, turn_deg: TURN_DEG * turn };
        await request("POST", path, velocity, AbortSignal.timeout(PATIENCE_MS));
        if (sent) await new Promise((resolve) => setTimeout(resolve, PERIOD_MS));
      }
    } catch (error) {
      letGo();
      onRefusal(error);
    }
    isSending = false;
  }

  for (const button of pad.children) {
    button.addEventListener("pointerdown", (event) => {
      // A finger stays captured by what it first touched, and would never be seen to leave it.
      event.target.releasePointerCapture(event.pointerId);
      if (event.button === 0) hold(button);
    });
    button.addEventListener("keydown", (event) => event.key === " " && !event.repeat && hold(button));
    button.addEventListener("contextmenu", (event) => event.preventDefault());
    for (const ending of ["pointerleave", "pointercancel"]) button.addEventListener(ending, letGo);
  }
  for (const ending of ["pointerup", "keyup", "blur", "pagehide"]) window.addEventListener(ending, letGo);
  document.addEventListener("visibilitychange", letGo);
}
