// Holds what is known, and joins the page's parts.

import { listen, request } from "./api.js";
import { showCameras } from "./cameras.js";
import { byId, chip, html, setText, showEach } from "./dom.js";
import { watchFinder } from "./finder.js";
import { watchGestures } from "./gestures.js";
import { watchHistory } from "./history.js";
import { watchJog } from "./jog.js";
import { isOpen, nameOf, showOrders, showRobots } from "./panels.js";
import { Plan } from "./plan.js";
import { advise, say, switchLanguage, translatePage } from "./words.js";

const STALE_MS = 1500;
const ENDED_ORDERS_SHOWN = 20;

const plan = new Plan(byId("plan"), byId("backdrop"));
const known = { status: null, heard: null, trouble: null, orders: new Map(), needsSite: true };
const chosen = { robot: null, tool: "send", from: null, to: null, isHint: false };
const selectedRobot = () => known.status?.robots.find((robot) => robot.id === chosen.robot);

function toast(text, tone = "") {
  const element = html("div", `toast ${tone}`, text);
  byId("toasts").replaceChildren(element);
  setTimeout(() => element.remove(), 7000);
}
const complain = (error) => toast(advise(error.cause, error.message), "bad");
const act = (method, path, body, done) => request(method, path, body).then(() => done && toast(say(done)), complain);
const hint = (robot, at) => act("POST", `/robots/${robot}/hint`, typeof at === "string" ? { place: at } : at, "hinted");

function choose(changes) {
  Object.assign(chosen, { from: null, to: null, isHint: false }, changes);
  const to = chosen.to ?? chosen.from;
  plan.showGhost(typeof to === "string" ? plan.site.places[to] : to);
  show();
}

function choosePlace(name) {
  if (chosen.tool === "carry") choose(chosen.from === null ? { from: name } : { from: chosen.from, to: name });
  else choose({ to: name, isHint: chosen.tool === "hint" });
}

function offer() {
  const { robot, from, to, isHint } = chosen;
  if (isHint) return { text: say("hintOffer", robot, nameOf(to)), label: "giveHint", accept: () => hint(robot, to) };
  if (from === null) return { text: say("offer", robot, nameOf(to)), label: "send", accept: () => act("POST", "/orders", { to, robot }) };
  const stops = [{ to: from, action: "pick" }, { to, action: "drop" }];
  return { text: say("carryOffer", from, to), label: "carry", accept: () => act("POST", "/jobs", { stops }) };
}

function whyStopped() {
  const isRestarted = [...known.orders.values()].some((order) => isOpen(order) && order.state !== "paused" && order.cause === "Restarted");
  return [say("allStopped"), isRestarted ? advise("Restarted", "") : ""].join(" ").trim();
}

function show() {
  const { status, heard, trouble } = known;
  const age = heard === null ? Infinity : performance.now() - heard;
  const isStale = age > STALE_MS;
  document.body.classList.toggle("stale", isStale);
  chip(byId("link"), say(isStale ? "notLive" : "live"), isStale ? "bad" : "good");
  const staleness = [trouble ? advise(trouble.cause, trouble.detail) : "", heard === null ? "" : say("staleFor", Math.round(age / 1000))].join(" ").trim();
  const banner = isStale ? staleness : status.stopped ? whyStopped() : "";
  byId("banner").hidden = !banner;
  byId("go-on").hidden = isStale;
  const labels = { language: say("otherLanguage"), "banner-text": banner, advice: say(chosen.from === null ? `${chosen.tool}Advice` : "dropAdvice", chosen.from) };
  const { text = "", label = "send" } = chosen.to === null ? {} : offer();
  Object.assign(labels, { "offer-text": text, "offer-send": say(label) });
  for (const [id, text] of Object.entries(labels)) setText(byId(id), text);
  for (const button of byId("tools").children) {
    button.ariaPressed = button.dataset.tool === chosen.tool;
    button.hidden = { box: !status?.boxes, carry: !status?.robots.some((robot) => robot.loaded !== null) }[button.dataset.tool] ?? false;
  }
  byId("offer").hidden = chosen.to === null;
  showAlternatives();
  byId("follow").ariaPressed = plan.followsTheRobot;
  showOrders([...known.orders.values()], (id, action) => act("POST", `/orders/${id}/${action}`));
  if (!status) return;
  plan.showRobots(status.robots, chosen.robot);
  plan.showFindings(status.robots, chosen.robot);
  plan.showBoxes(status.boxes);
  showRobots(status.robots, chosen.robot, {
    select: (robot) => choose({ robot }),
    release: (id) => act("POST", `/robots/${id}/release`),
    insist: (id, pose) => hint(id, { ...pose, insist: true }),
    setInService: (id, isIn) => (isIn || confirm(say("confirmTakeOut", id))) && act("POST", `/robots/${id}/${isIn ? "put-back" : "take-out"}`),
  });
  showCameras(selectedRobot());
  byId("jog").classList.toggle("no-sliding", selectedRobot()?.slides === false);
}

function showAlternatives() {
  const names = plan.spots.byName.get(chosen.to)?.names ?? [];
  const make = (name) => Object.assign(html("button", "", name), { onclick: () => choose({ ...chosen, to: name }) });
  showEach(byId("alternatives"), names.length > 1 ? names : [], String, make, (button, name) => (button.ariaPressed = name === chosen.to));
}

function onTap(point, target) {
  const { robot, box, candidate } = target.closest("[data-robot], [data-box], [data-candidate]")?.dataset ?? {};
  const place = plan.spotAt(point, target)?.names[0];
  const yaw_deg = selectedRobot()?.pose?.yaw_deg ?? 0;
  if (chosen.tool === "box") act(...(box ? ["DELETE", `/simulation/boxes/${box}`] : ["POST", "/simulation/boxes", point]));
  else if (candidate) choose({ to: selectedRobot().candidates[candidate] ?? null, isHint: true });
  else if (chosen.tool !== "send" && place) choosePlace(place);
  else if (robot) choose({ robot: Number(robot) });
  else if (chosen.tool === "send" && chosen.robot) choose({ to: place ?? { ...point, yaw_deg } });
}

async function loadSite() {
  known.needsSite = false;
  try {
    const site = await (await request("GET", "/site")).json();
    byId("site-name").textContent = site.name;
    plan.showSite(site);
  } catch (error) {
    complain(error);
    setTimeout(() => (known.needsSite = true), 7000);
  }
}

watchGestures(plan, {
  isAiming: () => chosen.tool === "hint",
  onTap,
  onAim(pose) {
    hint(chosen.robot, pose);
    choose({ tool: "send" });
  },
});
watchFinder(
  (text) => plan.spots.find(text),
  (name) => {
    plan.goTo(plan.site.places[name]);
    choosePlace(name);
  },
);
watchHistory({
  selectedRobot: () => chosen.robot,
  showPose(pose) {
    choose({});
    plan.goTo(pose);
    plan.showGhost(pose);
  },
  onRefusal: complain,
});
watchJog(byId("jog"), () => chosen.robot, complain);
for (const button of byId("tools").children) button.onclick = () => choose({ tool: button.dataset.tool });
const clicks = {
  stop: () => act("POST", "/stop"),
  "go-on": () => act("DELETE", "/stop"),
  language: () => (switchLanguage(), show()),
  export: () => act("POST", `/robots/${chosen.robot}/export`, undefined, "exported"),
  "zoom-in": () => plan.zoom(1.4),
  "zoom-out": () => plan.zoom(1 / 1.4),
  "zoom-fit": () => plan.fit(),
  follow() {
    const pose = !plan.followsTheRobot && selectedRobot()?.pose;
    if (pose) plan.goTo(pose);
    plan.followsTheRobot = Boolean(pose);
    show();
  },
  "offer-send"() {
    offer().accept();
    choose({ tool: "send" });
  },
  "offer-dismiss": () => choose({}),
};
for (const [id, action] of Object.entries(clicks)) byId(id).onclick = action;

translatePage();
show();
setInterval(show, 200);
listen({
  connected() {
    known.orders.clear();
    known.needsSite = true;
  },
  status(status) {
    Object.assign(known, { status, heard: performance.now(), trouble: null });
    if (!selectedRobot()) chosen.robot = status.robots[0]?.id ?? null;
    if (known.needsSite) loadSite();
  },
  order(order) {
    known.orders.set(order.id, order);
    const ended = [...known.orders.values()].filter((each) => !isOpen(each)).map((each) => each.id);
    for (const id of ended.toSorted((a, b) => b - a).slice(ENDED_ORDERS_SHOWN)) known.orders.delete(id);
  },
  obstacles: (obstacles) => plan.showObstacles(obstacles),
  trouble: (trouble) => Object.assign(known, { trouble, needsSite: true }),
});
