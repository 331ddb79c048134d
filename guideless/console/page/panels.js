// The lists of robots and orders.

import { byId, chip, html, setText, showEach } from "./dom.js";
import { advise, say } from "./words.js";

const NAMES_SHOWN = 8;
const FEW_ROBOTS = 4;
const TONES = {
  busy: ["autonomous_control", "manual_control", "remote_control", "charging", "running", "loaded", "action_started"],
  good: ["tracking", "done", "found", "cleared", "went_on", "all_went_on", "stop_done", "put_back"],
  warn: ["user_pause", "obstacle_pause", "coasting", "paused", "waiting", "all_stopped", "crashed", "restarted", "taken_out"],
  bad: ["fault_stop", "emergency_stop", "silent", "lost", "failed", "held"],
};
export const showState = (element, state) => chip(element, say(state), Object.keys(TONES).find((tone) => TONES[tone].includes(state)) ?? "");

export const isOpen = (order) => ["queued", "running", "paused"].includes(order.state);
const metres = (value) => (Math.round(100 * value) / 100).toFixed(2); // never "-0.00"
export const nameOf = (to) => (typeof to === "string" ? to : `(${metres(to.x)}, ${metres(to.y)})`);

export function showRobots(robots, selected, { select, release, insist, setInService }) {
  const make = ({ id }) => {
    const battery = Object.assign(html("meter"), { low: 0.2, optimum: 1 });
    const button = Object.assign(html("button", "release"), { onclick: () => release(id) });
    const card = html(
      "div",
      "robot",
      html("div", "line", html("strong"), html("span"), html("span"), html("span", "load")),
      html("div", "line facts", html("span", "pose"), battery, html("span")),
      html("p", "problem"),
      button,
      html("p", "doubt"),
      html("button", "insist"),
      html("p", "disagreeing"),
      html("button", "service quiet"),
    );
    return Object.assign(card, { tabIndex: 0, onclick: () => select(id), onfocus: () => select(id) });
  };
  byId("robots").classList.toggle("many", robots.length > FEW_ROBOTS);
  showEach(byId("robots"), robots, (robot) => robot.id, make, (card, robot) => {
    const [head, facts, problem, button, doubt, insistence, disagreeing, service] = card.children;
    const [pose, meter, charge] = facts.children;
    card.classList.toggle("selected", robot.id === selected);
    card.classList.toggle("silent", robot.state === "silent");
    head.children[0].textContent = say("robot", robot.id);
    showState(head.children[1], robot.state);
    showState(head.children[2], robot.localization);
    showState(Object.assign(head.children[3], { hidden: !robot.loaded }), "loaded");
    const isOfUse = robot.id === selected || robot.state === "silent" || !robot.in_service;
    Object.assign(service, { hidden: !isOfUse, onclick: () => setInService(robot.id, !robot.in_service) });
    setText(service, say(robot.in_service ? "takeOut" : "putBack"));
    const sigma = robot.sigma === null || robot.localization === "lost" ? "" : ` · σ ${(1000 * robot.sigma).toFixed(1)} mm`;
    pose.textContent = robot.pose ? `${nameOf(robot.pose)} ${Math.round(robot.pose.yaw_deg)}°${sigma}` : say("noPose");
    Object.assign(meter, { hidden: robot.battery === null, value: robot.battery ?? 0, title: say("battery") });
    charge.textContent = robot.battery === null ? "" : `${Math.round(100 * robot.battery)} %`;
    Object.assign(problem, { hidden: !robot.problem, textContent: advise(robot.cause, robot.problem), title: robot.problem });
    button.hidden = robot.state !== "fault_stop";
    setText(button, say("release"));
    const isUnconfirmed = robot.place_confirmed === false && robot.localization !== "lost";
    const causes = [isUnconfirmed && "PlaceUnconfirmed", robot.refused_hint && "HintRefused"].filter(Boolean);
    Object.assign(doubt, { hidden: !causes.length, textContent: causes.map((cause) => advise(cause, "")).join(" ") });
    Object.assign(insistence, { hidden: !robot.refused_hint, onclick: () => insist(robot.id, robot.refused_hint) });
    setText(insistence, say("insist"));
    const names = Object.keys(robot.disagreeing);
    const listed = names.slice(0, NAMES_SHOWN).join(", ") + (names.length > NAMES_SHOWN ? ", …" : "");
    Object.assign(disagreeing, { hidden: !names.length, textContent: say("disagreeing", listed), title: names.join(", ") });
  });
}

function stopsOf(order) {
  const label = ({ to, action }) => [action && say(action), nameOf(to)].filter(Boolean).join(" ");
  const isPresent = (i) => order.stops.length === 1 || (isOpen(order) && i === order.present_stop);
  return order.stops.flatMap((stop, i) => [i ? " → " : "", html(isPresent(i) ? "strong" : "span", "", label(stop))]);
}

export function showOrders(orders, change) {
  const make = ({ id }) => {
    const buttons = ["pause", "resume", "cancel", "done", "retry"].map((action) => Object.assign(html("button", action), { onclick: () => change(id, action) }));
    return html("li", "", html("span", "what", html("span"), html("small")), html("span"), ...buttons.slice(0, 3), html("p", "reason"), ...buttons.slice(3));
  };
  const sorted = orders.toSorted((a, b) => isOpen(b) - isOpen(a) || (isOpen(a) ? a.id - b.id : b.id - a.id));
  byId("no-orders").hidden = orders.length > 0;
  showEach(byId("orders"), sorted.slice(0, 200), (order) => order.id, make, (row, order) => {
    const [what, state, pause, resume, cancel, reason, done, retry] = row.children;
    what.firstChild.replaceChildren(...stopsOf(order));
    what.lastChild.textContent = [`#${order.id}`, order.robot && say("robot", order.robot), order.priority && say("priority", order.priority), order.client_id].filter(Boolean).join(" · ");
    showState(state, order.state);
    pause.hidden = !isOpen(order) || order.state === "paused";
    retry.hidden = !isOpen(order) || order.phase !== "unsettled";
    done.hidden = retry.hidden && order.cause !== "AwaitsOperator";
    resume.hidden = order.state !== "paused" || !retry.hidden;
    cancel.hidden = !isOpen(order);
    for (const button of [pause, resume, cancel, retry]) setText(button, say(button.className));
    setText(done, say("isDone"));
    Object.assign(reason, { hidden: !order.reason, textContent: advise(order.cause, order.reason), title: order.reason });
  });
}
