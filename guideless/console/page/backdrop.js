// What does not move, on a canvas under the plan. While the view changes the picture is only shifted and scaled,
// which costs the same for any number of objects. It is drawn anew when the view has come to rest.

const MARGIN = 0.3; // of the view, on each side
const MOST_PIXELS = 12e6; // Tablets refuse a larger canvas.
const BATCH = 64; // outlines to a path; a longer one is slow to fill
const OUTLINED_FROM = 5; // pixels to a metre

const STYLES = {
  floor: { fill: "#fff", stroke: "#dde2e9" },
  aisles: { stroke: "#cfd6e0", dash: [10, 8], isDetail: true },
  overhead: { fill: "#93a7c61c", stroke: "#93a7c6", dash: [3, 3] },
  racks: { fill: "#d5dfee", stroke: "#93a7c6", isDetail: true },
  walls: { fill: "#7c8796", stroke: "#7c8796" },
  keep_out: { fill: "#c22b2b22", stroke: "#c22b2b", dash: [4, 4] },
};

function boxed(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return { points, x0: Math.min(...xs), x1: Math.max(...xs), y0: Math.min(...ys), y1: Math.max(...ys) };
}

export class Backdrop {
  constructor(canvas) {
    this.canvas = canvas;
  }

  setSite(site, spots) {
    this.layers = Object.entries(STYLES).map(([name, style]) => [style, (name === "floor" ? [site.floor] : (site[name] ?? [])).map(boxed)]);
    this.spots = spots;
    this.drawn = null;
  }

  // Gives whether the picture, as it is, is sharp and covers the view.
  follow({ x, y, scale }, { width, height }) {
    const { drawn } = this;
    if (!drawn) return false;
    const [right, down] = [(drawn.x - x) * scale, (y - drawn.y) * scale];
    this.canvas.style.transform = `translate(-50%, -50%) translate(${right}px, ${down}px) scale(${scale / drawn.scale})`;
    return scale === drawn.scale && 2 * Math.abs(right) + width <= drawn.width && 2 * Math.abs(down) + height <= drawn.height;
  }

  // Gives the part of the site that it has drawn.
  draw(view, size) {
    const { x, y, scale } = view;
    const [width, height] = [size.width, size.height].map((side) => Math.round(side) + 2 * Math.round(side * MARGIN));
    const density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (width * height)));
    Object.assign(this.canvas, { width: width * density, height: height * density });
    Object.assign(this.canvas.style, { width: `${width}px`, height: `${height}px` });
    const pen = this.canvas.getContext("2d");
    pen.scale(density, density);
    const pixel = ([px, py]) => [width / 2 + (px - x) * scale, height / 2 - (py - y) * scale];
    const box = { x0: x - width / 2 / scale, x1: x + width / 2 / scale, y0: y - height / 2 / scale, y1: y + height / 2 / scale };
    for (const [style, shapes] of this.layers) {
      const shown = shapes.filter((each) => each.x1 > box.x0 && each.x0 < box.x1 && each.y1 > box.y0 && each.y0 < box.y1);
      const stroke = style.isDetail && scale < OUTLINED_FROM ? null : style.stroke;
      paint(pen, { ...style, stroke }, shown.map((each) => each.points.map(pixel)));
    }
    const dot = Math.min(Math.max(scale / 3, 1), 7);
    pen.fillStyle = "#5d6877";
    for (const spot of this.spots.within(box)) pen.fillRect(...pixel([spot.x, spot.y]).map((each) => each - dot / 2), dot, dot);
    this.drawn = { x, y, scale, width, height };
    this.follow(view, size);
    return box;
  }
}

function paint(pen, { fill, stroke, dash = [] }, shapes) {
  Object.assign(pen, { fillStyle: fill, strokeStyle: stroke });
  pen.setLineDash(dash);
  for (let first = 0; first < shapes.length; first += BATCH) {
    pen.beginPath();
    for (const points of shapes.slice(first, first + BATCH)) {
      pen.moveTo(...points[0]);
      for (const point of points.slice(1)) pen.lineTo(...point);
      if (fill) pen.closePath();
    }
    if (fill) pen.fill();
    if (stroke) pen.stroke();
  }
}
