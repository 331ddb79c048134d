// Mouse and fingers on the plan: drag to pan, wheel or pinch to zoom, tap, and drag to give a pose.

const TAP_PIXELS = 8;

export function watchGestures(plan, { isAiming, onTap, onAim }) {
  const { element } = plan;
  const pointers = new Map();
  let press = null; // where a lone pointer went down
  let hasMoved = false;

  const aimedPose = (event) => {
    const [from, to] = [plan.toSite(press), plan.toSite(event)];
    return { ...from, yaw_deg: (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI };
  };
  const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

  element.addEventListener("pointerdown", (event) => {
    pointers.set(event.pointerId, event);
    press = pointers.size === 1 && event.button === 0 ? { clientX: event.clientX, clientY: event.clientY, target: event.target } : null;
    hasMoved = false;
    element.setPointerCapture(event.pointerId);
  });

  element.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    pointers.set(event.pointerId, event);
    hasMoved ||= !press || apart(press, event) > TAP_PIXELS;
    const other = [...pointers.values()].find((each) => each !== event);
    if (other) plan.zoom(apart(event, other) / Math.max(apart(before, other), 1), plan.toSite(other));
    else if (hasMoved && press && isAiming()) plan.showGhost(aimedPose(event));
    else if (hasMoved) plan.pan(event.clientX - before.clientX, event.clientY - before.clientY);
  });

  for (const ending of ["pointerup", "pointercancel"]) {
    element.addEventListener(ending, (event) => {
      pointers.delete(event.pointerId);
      if (isAiming()) plan.showGhost(null);
      if (press && ending === "pointerup") {
        if (!hasMoved) onTap(plan.toSite(press), press.target);
        else if (isAiming()) onAim(aimedPose(event));
      }
      press = null;
    });
  }

  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    plan.zoom(Math.exp(-event.deltaY / 500), plan.toSite(event));
  }, { passive: false });
}
