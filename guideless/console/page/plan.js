// The site plan. Shapes are in metres with y up; labels keep their size at any zoom.

import { showEach, svg } from "./dom.js";

const SHADES = [0.15, 0.4, 0.7, 1]; // of obstacle probability

// Browsers draw in single precision, too coarse for survey coordinates. So all is drawn from the nearest kilometre.
let origin = [0, 0];
const local = ([x, y]) => [x - origin[0], y - origin[1]];
const line = (points) => `M${points.map(local).join("L")}`;
const outline = (points) => `${line(points)}Z`;
const placed = ({ x, y, yaw_deg = 0 }) => `translate(${local([x, y])}) rotate(${yaw_deg})`;

export class Plan {
  constructor(element) {
    this.element = element;
    this.view = { x: 0, y: 0, scale: 30 }; // the site's point in the middle, and pixels to a metre
    this.layers = {};
    for (const name of ["site", "boxes", "obstacles", "routes", "places", "disagreeing", "candidates", "vehicles", "ghost"]) this.layers[name] = svg("g");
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
    this.applyView();
  }

  pan(right, down) {
    this.view.x -= right / this.view.scale;
    this.view.y += down / this.view.scale;
    this.followsTheWindow = false;
    this.applyView();
  }

  zoom(factor, about = this.view) {
    const { x, y, scale } = this.view;
    const zoomed = Math.min(Math.max(scale * factor, 0.1), 600);
    this.view = { x: about.x + ((x - about.x) * scale) / zoomed, y: about.y + ((y - about.y) * scale) / zoomed, scale: zoomed };
    this.pan(0, 0);
  }

  applyView() {
    const { width, height } = this.element.getBoundingClientRect();
    const { x, y, scale } = this.view;
    this.world.setAttribute("transform", `translate(${width / 2} ${height / 2}) scale(${scale} ${-scale}) translate(${local([x, y]).map((each) => -each)})`);
    for (const each of this.world.querySelectorAll(".upright")) this.keepUpright(each);
  }

  keepUpright(element) {
    element.setAttribute("transform", `scale(${1 / this.view.scale} ${-1 / this.view.scale})`);
    return element;
  }

  showSite(site) {
    this.site = site;
    origin = site.floor[0].map((value) => 1000 * Math.round(value / 1000));
    const shapes = { floor: [site.floor], racks: site.racks, walls: site.walls, "keep-out": site.keep_out };
    this.layers.site.replaceChildren(
      ...Object.entries(shapes).map(([name, polygons]) => svg("path", { class: name, d: polygons.map(outline).join("") })),
      svg("path", { class: "aisles", d: site.aisles.map(line).join("") }),
    );
    this.layers.places.replaceChildren(
      ...Object.entries(site.places).map(([name, { x, y }]) => {
        const marker = [svg("circle", { r: 22, class: "reach" }), svg("circle", { r: 6 }), svg("text", { y: 25 }, name)];
        return svg("g", { class: "place", "data-place": name, transform: placed({ x, y }) }, svg("g", { class: "upright" }, ...marker));
      }),
    );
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
    const known = robots.filter((robot) => robot.pose);
    this.layers.routes.replaceChildren(
      ...known.flatMap(({ pose, route, reserved }) => [
        svg("polyline", { class: "reserved", points: [[pose.x, pose.y], ...reserved].map(local).join(" ") }),
        svg("polyline", { class: "route", points: route.map(local).join(" ") }),
      ]),
    );
    const make = ({ id }) => {
      const label = this.keepUpright(svg("g", { class: "upright" }, svg("text", { y: -22 }, String(id))));
      return svg("g", { class: "vehicle", "data-robot": id }, svg("circle"), this.body(), label);
    };
    showEach(this.layers.vehicles, known, (robot) => robot.id, make, (element, robot) => {
      const [uncertainty, body] = element.children;
      element.setAttribute("transform", placed({ ...robot.pose, yaw_deg: 0 }));
      body.setAttribute("transform", `rotate(${robot.pose.yaw_deg})`);
      uncertainty.setAttribute("r", Math.hypot(...this.site.body) / 2 + Math.min(3 * (robot.sigma ?? 0), 3));
      element.classList.toggle("selected", robot.id === selected);
      element.classList.toggle("doubtful", robot.localization === "lost" || robot.state.endsWith("_stop"));
      element.classList.toggle("silent", robot.state === "silent");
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
    const ghosts = pose && this.site ? [svg("g", { class: "vehicle ghost", transform: placed(pose) }, this.body())] : [];
    this.layers.ghost.replaceChildren(...ghosts);
  }

  body() {
    const [length, width] = this.site.body;
    return svg(
      "g",
      {},
      svg("rect", { x: -length / 2, y: -width / 2, width: length, height: width, rx: width / 8 }),
      svg("path", { d: `M0,${width / 4}L${length / 4},0L0,${-width / 4}` }),
    );
  }
}
