// The site plan. Shapes are in metres with y up; labels keep their size at any zoom.

import { Backdrop } from "./backdrop.js";
import { showEach, svg } from "./dom.js";
import { labelOf, Spots } from "./spots.js";

const SHADES = [0.15, 0.4, 0.7, 1]; // of obstacle probability
const FINGER = 22; // pixels from a tap, within which the nearest place is meant
const SMALLEST_BODY = 26; // pixels; a smaller robot is shown as a badge
const CLOSE_UP = 35; // pixels to a metre
const SETTLE_MS = 120;
const LONGEST_BLUR_MS = 700;

// Browsers draw in single precision, too coarse for survey coordinates. So all is drawn from the nearest kilometre.
let origin = [0, 0];
const local = ([x, y]) => [x - origin[0], y - origin[1]];
const placed = ({ x, y, yaw_deg = 0 }) => `translate(${local([x, y])}) rotate(${yaw_deg})`;

export class Plan {
  constructor(element, canvas) {
    this.backdrop = new Backdrop(canvas);
    this.spots = new Spots({});
    this.followsTheRobot = false;
    this.element = element;
    this.view = { x: 0, y: 0, scale: 30 }; // the site's point in the middle, and pixels to a metre
    this.layers = {};
    for (const name of ["boxes", "obstacles", "routes", "places", "disagreeing", "candidates", "ghost", "vehicles"]) this.layers[name] = svg("g");
    this.world = svg("g", {}, ...Object.values(this.layers));
    element.append(this.world);
    this.followsTheWindow = true;
    new ResizeObserver(() => (this.followsTheWindow ? this.fit() : this.applyView())).observe(element);
  }

  toSite({ clientX, clientY }) {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const { x, y, scale } = this.view;
    return { x: x + (clientX - left - width / 2) / scale, y: y - (clientY - top - height / 2) / scale };
  }

  fit() {
    if (!this.site) return;
    const [[x0, y0], , [x1, y1]] = this.site.floor;
    const { width, height } = this.element.getBoundingClientRect();
    const scale = Math.max(Math.min((width - 60) / (x1 - x0), (height - 130) / (y1 - y0)), 0.1);
    this.view = { x: (x0 + x1) / 2, y: (y0 + y1) / 2 + 10 / scale, scale };
    this.followsTheWindow = true;
    this.followsTheRobot = false;
    this.applyView();
  }

  pan(right, down) {
    const { x, y, scale } = this.view;
    this.followsTheRobot = false;
    this.setView({ x: x - right / scale, y: y + down / scale, scale });
  }

  goTo({ x, y }) {
    this.followsTheRobot = false;
    this.setView({ x, y, scale: Math.max(this.view.scale, CLOSE_UP) });
  }

  setView(view) {
    this.view = view;
    this.followsTheWindow = false;
    this.applyView();
  }

  spotAt(point, target) {
    const labelled = target.matches(".place text") && this.spots.byName.get(target.closest(".place").dataset.place);
    return labelled || this.spots.nearest(point, FINGER / this.view.scale);
  }

  zoom(factor, about = this.view) {
    const { x, y, scale } = this.view;
    const zoomed = Math.min(Math.max(scale * factor, 0.1), 600);
    if (this.followsTheRobot) about = this.view;
    this.setView({ x: about.x + ((x - about.x) * scale) / zoomed, y: about.y + ((y - about.y) * scale) / zoomed, scale: zoomed });
  }

  applyView() {
    const { width, height } = this.element.getBoundingClientRect();
    const { x, y, scale } = this.view;
    this.world.setAttribute("transform", `translate(${width / 2} ${height / 2}) scale(${scale} ${-scale}) translate(${local([x, y]).map((each) => -each)})`);
    if (scale !== this.uprightAt) for (const each of this.world.querySelectorAll(".upright")) this.keepUpright(each);
    this.uprightAt = scale;
    if (!this.site) return;
    this.element.classList.toggle("far", this.site.body[0] * scale < SMALLEST_BODY);
    clearTimeout(this.settling);
    if (this.backdrop.follow(this.view, { width, height })) this.blurredSince = null;
    else {
      this.blurredSince ??= performance.now();
      const isOverdue = !this.backdrop.drawn || performance.now() - this.blurredSince > LONGEST_BLUR_MS;
      if (isOverdue) this.redraw();
      else this.settling = setTimeout(() => this.redraw(), SETTLE_MS);
    }
  }

  redraw() {
    const size = this.element.getBoundingClientRect();
    if (!size.width || !size.height) return;
    const box = this.backdrop.draw(this.view, size);
    const make = (spot) => {
      const marker = [svg("circle", { r: FINGER, class: "reach" }), svg("circle", { r: 5 }), svg("text", { y: 22 }, labelOf(spot))];
      return svg("g", { class: "place", "data-place": spot.names[0], transform: placed(spot) }, this.keepUpright(svg("g", { class: "upright" }, ...marker)));
    };
    showEach(this.layers.places, this.spots.within(box, this.spots.labelled(this.view.scale)), (spot) => spot.names[0], make, () => {});
    this.blurredSince = null;
  }

  keepUpright(element) {
    element.setAttribute("transform", `scale(${1 / this.view.scale} ${-1 / this.view.scale})`);
    return element;
  }

  showSite(site) {
    this.site = site;
    origin = site.floor[0].map((value) => 1000 * Math.round(value / 1000));
    this.spots = new Spots(site.places);
    this.backdrop.setSite(site, this.spots);
    this.layers.places.replaceChildren();
    if (this.obstacles) this.showObstacles(this.obstacles);
    this.layers.boxes.replaceChildren();
    if (this.followsTheWindow) this.fit();
    else this.applyView();
  }

  showObstacles({ cell, cells }) {
    this.obstacles = { cell, cells };
    const squares = SHADES.map(() => []);
    for (const [x, y, probability] of cells) {
      squares[SHADES.findIndex((shade) => probability <= shade)]?.push(`M${local([x - cell / 2, y - cell / 2])}h${cell}v${cell}h${-cell}z`);
    }
    this.layers.obstacles.replaceChildren(...SHADES.map((opacity, i) => svg("path", { class: "obstacles", opacity, d: squares[i].join("") })));
  }

  showBoxes(boxes) {
    const make = ([id, { x, y }]) => svg("rect", { class: "box", "data-box": id, transform: placed({ x, y }), x: -0.3, y: -0.3, width: 0.6, height: 0.6 });
    showEach(this.layers.boxes, Object.entries(boxes ?? {}), ([id]) => id, make, () => {});
  }

  showRobots(robots, selected) {
    if (!this.site) return;
    const known = robots.filter((robot) => robot.pose).toSorted((a, b) => (a.id === selected) - (b.id === selected));
    const followed = this.followsTheRobot && known.find((robot) => robot.id === selected);
    if (followed) this.setView({ x: followed.pose.x, y: followed.pose.y, scale: this.view.scale });
    this.layers.routes.replaceChildren(
      ...known.flatMap(({ pose, route, reserved }) => [
        svg("polyline", { class: "reserved", points: [[pose.x, pose.y], ...reserved].map(local).join(" ") }),
        svg("polyline", { class: "route", points: route.map(local).join(" ") }),
      ]),
    );
    const make = ({ id, body, loaded }) => {
      const badge = svg("g", { class: "badge" }, svg("path", { d: "M10,-7L19,0L10,7Z" }), svg("circle", { r: 12 }), svg("text", { y: 4.5 }, String(id)));
      const label = this.keepUpright(svg("g", { class: "upright" }, svg("text", { y: -22 }, String(id)), badge));
      return svg("g", { class: "vehicle", "data-robot": id }, svg("circle"), this.body(body, loaded), label);
    };
    showEach(this.layers.vehicles, known, (robot) => [robot.id, robot.body, robot.loaded].join(), make, (element, robot) => {
      const [uncertainty, body] = element.children;
      element.setAttribute("transform", placed({ ...robot.pose, yaw_deg: 0 }));
      body.setAttribute("transform", `rotate(${robot.pose.yaw_deg})`);
      element.querySelector(".badge path").setAttribute("transform", `rotate(${-robot.pose.yaw_deg})`);
      uncertainty.setAttribute("r", Math.hypot(...(robot.body ?? this.site.body)) / 2 + Math.min(3 * (robot.sigma ?? 0), 3));
      element.classList.toggle("selected", robot.id === selected);
      element.classList.toggle("doubtful", robot.localization === "lost" || robot.state.endsWith("_stop"));
      element.classList.toggle("silent", robot.state === "silent" || !robot.in_service);
      element.classList.toggle("loaded", Boolean(robot.loaded));
    });
  }

  showFindings(robots, selected) {
    if (!this.site) return;
    const objects = Object.entries(Object.assign({}, ...robots.map((robot) => robot.disagreeing)));
    const mark = ([name, pose]) => {
      const cross = svg("g", { class: "upright" }, svg("path", { d: "M-6,-6L6,6M-6,6L6,-6" }), svg("title", {}, name));
      return svg("g", { class: "disagrees", transform: placed(pose) }, this.keepUpright(cross));
    };
    showEach(this.layers.disagreeing, objects, ([name]) => name, mark, () => {});
    const candidates = [...(robots.find((robot) => robot.id === selected)?.candidates ?? []).entries()];
    const make = ([index]) => svg("g", { class: "vehicle candidate", "data-candidate": index }, this.body());
    showEach(this.layers.candidates, candidates, ([index]) => index, make, (element, [, pose]) => element.setAttribute("transform", placed(pose)));
  }

  showGhost(pose) {
    const ring = svg("g", { class: "upright" }, svg("circle", { r: 16 }));
    const ghosts = pose && this.site ? [svg("g", { class: "vehicle ghost", transform: placed(pose) }, this.body(), this.keepUpright(ring))] : [];
    this.layers.ghost.replaceChildren(...ghosts);
  }

  body(size, isLoaded = false) {
    const [length, width] = size ?? this.site.body;
    return svg(
      "g",
      {},
      svg("rect", { x: -length / 2, y: -width / 2, width: length, height: width, rx: width / 8 }),
      ...(isLoaded ? [svg("rect", { class: "load", x: -0.4 * length, y: -0.4 * width, width: 0.8 * length, height: 0.8 * width })] : []),
      svg("path", { d: `M0,${width / 4}L${length / 4},0L0,${-width / 4}` }),
    );
  }
}
