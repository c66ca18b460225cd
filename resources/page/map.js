// The map: it pans, pinches and takes taps, and shows the taxis and the trip over the scenery.

import { Scenery, colour } from "./scenery.js";

const WIDEST_AT_FIRST = 9000, NARROWEST_FIT = 900, CLOSEST = 2, SETTLES_MS = 120, TAP_PIXELS = 8;

class View {
  constructor(middle, scale, width, height) {
    Object.assign(this, { middle, scale, width, height });
  }
  toScreen = ([x, y]) => [this.width / 2 + (x - this.middle[0]) * this.scale, this.height / 2 - (y - this.middle[1]) * this.scale];
  toMap = ([x, y]) => [this.middle[0] + (x - this.width / 2) / this.scale, this.middle[1] - (y - this.height / 2) / this.scale];
  shows = ([x, y]) => x > 0 && y > 0 && x < this.width && y < this.height;
  overlaps([west, south, east, north]) {
    const [[left, top], [right, bottom]] = [this.toMap([0, 0]), this.toMap([this.width, this.height])];
    return east > left && west < right && north > bottom && south < top;
  }
}

export class CityMap {
  taxis = { vacant: [], areas: [] };
  ends = [];
  own = [];
  onTap = () => {};
  onSettled = () => {};
  #fingers = new Map();
  #picture = document.createElement("canvas");

  constructor(canvas) {
    this.canvas = canvas;
    new ResizeObserver(() => this.view && (this.fitted ? this.fit(this.fitted) : this.look(this.view.middle, this.view.scale))).observe(canvas);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.view && this.settle();
    canvas.onpointerdown = (event) => this.press(event);
    canvas.onpointermove = (event) => this.drag(event);
    canvas.onpointerup = canvas.onpointercancel = (event) => this.lift(event);
    canvas.onwheel = (event) => (event.preventDefault(), this.zoom(Math.exp(-event.deltaY / 400)));
  }

  showCity(city) {
    const [west, south, east, north] = city.bounds;
    this.scenery = new Scenery(city);
    this.farthest = this.canvas.clientWidth / Math.max(east - west, north - south, NARROWEST_FIT) / 2;
    this.look([0, 0], this.canvas.clientWidth / Math.min(Math.max(east - west, NARROWEST_FIT), WIDEST_AT_FIRST));
    if (this.fitted) this.fit(this.fitted);
  }

  get middle() {
    return this.view && this.scenery.toEarth(this.view.middle);
  }

  show(what) {
    Object.assign(this, what);
    if (this.view) this.draw();
  }

  fit(spots) {
    this.fitted = spots.length ? spots : null;
    if (!this.view || !spots.length) return;
    const points = spots.map(({ lat, lon }) => this.scenery.toMap(lat, lon));
    const spans = [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...points.map((point) => point[axis]))));
    const room = [this.canvas.clientWidth - 130, this.canvas.clientHeight - 70];
    const scale = Math.min(...spans.map(([low, high], axis) => room[axis] / Math.max(high - low, NARROWEST_FIT)));
    this.look(spans.map(([low, high]) => (low + high) / 2), spots.length > 1 ? scale : this.view.scale);
  }

  zoom(factor) {
    this.fitted = null;
    if (this.view) this.look(this.view.middle, this.view.scale * factor);
  }

  look(middle, scale) {
    const [west, south, east, north] = this.scenery.city.bounds, within = (low, value, high) => Math.min(Math.max(low, value), high);
    const { clientWidth, clientHeight } = this.canvas;
    this.view = new View([within(west, middle[0], east), within(south, middle[1], north)], within(this.farthest, scale, CLOSEST), clientWidth, clientHeight);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.settle(), this.pictured ? SETTLES_MS : 0);
    this.draw();
  }

  press(event) {
    this.canvas.setPointerCapture(event.pointerId);
    this.#fingers.set(event.pointerId, [event.offsetX, event.offsetY]);
    this.travelled = this.#fingers.size > 1 ? Infinity : 0;
  }

  drag(event) {
    if (!this.view || !this.#fingers.has(event.pointerId)) return;
    const before = this.grip();
    this.#fingers.set(event.pointerId, [event.offsetX, event.offsetY]);
    const after = this.grip(), held = this.view.toMap(before.at), scale = (this.view.scale * after.span) / before.span;
    this.travelled += Math.hypot(after.at[0] - before.at[0], after.at[1] - before.at[1]);
    this.fitted = null;
    this.look([held[0] - (after.at[0] - this.view.width / 2) / scale, held[1] + (after.at[1] - this.view.height / 2) / scale], scale);
  }

  lift(event) {
    const isTap = this.#fingers.delete(event.pointerId) && event.type === "pointerup" && this.travelled < TAP_PIXELS;
    if (isTap && this.view) this.onTap(this.scenery.toEarth(this.view.toMap([event.offsetX, event.offsetY])));
  }

  grip() {
    const [one, other = one] = this.#fingers.values();
    return { at: [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2], span: Math.hypot(one[0] - other[0], one[1] - other[1]) || 1 };
  }

  // The scenery is slow to draw, so during a gesture its last picture is slid and stretched.
  settle() {
    this.scenery.draw(this.penOn(this.#picture), (this.pictured = this.view));
    this.draw();
    this.onSettled();
  }

  penOn(canvas) {
    Object.assign(canvas, { width: this.view.width * devicePixelRatio, height: this.view.height * devicePixelRatio });
    const pen = canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    return pen;
  }

  draw() {
    const { view, pictured } = this, pen = this.penOn(this.canvas);
    const at = (lat, lon) => view.toScreen(this.scenery.toMap(lat, lon));
    if (pictured?.width && pictured.height) {
      const stretch = view.scale / pictured.scale;
      pen.drawImage(this.#picture, ...view.toScreen(pictured.toMap([0, 0])), pictured.width * stretch, pictured.height * stretch);
    }
    for (const [lat, lon] of this.taxis.vacant) drawTaxi(pen, ...at(lat, lon), "good", view.scale > 0.1 ? 1 : 0.7);
    if (view.scale > 0.03) for (const area of this.taxis.areas) drawCounts(pen, ...at(area.lat, area.lon), area);
    this.ends.forEach((end, index) => end && drawEnd(pen, ...at(end.lat, end.lon), "AB"[index]));
    for (const [lat, lon] of this.own) drawTaxi(pen, ...at(lat, lon), "warning", 1.9);
  }
}

function drawTaxi(pen, x, y, ink, size) {
  pen.save();
  pen.translate(x, y);
  pen.scale(size, size);
  const body = new Path2D("M-8 4v-4l3-1l2-4h6l2 4l3 1v4h-2a2 2 0 0 1-4 0h-4a2 2 0 0 1-4 0z");
  Object.assign(pen, { fillStyle: colour(ink), strokeStyle: colour("page"), lineWidth: 2, lineJoin: "round" });
  pen.stroke(body);
  pen.fill(body);
  pen.restore();
}

function drawCounts(pen, x, y, { seats_left: room, full }) {
  const parts = [[`◐${room}`, "accent"], [`■${full}`, "shared"]];
  Object.assign(pen, { font: "600 11px system-ui, sans-serif", textAlign: "left", textBaseline: "middle", fillStyle: colour("page") });
  const widths = parts.map(([text]) => pen.measureText(text).width + 4), left = x - (widths[0] + widths[1]) / 2;
  pen.fillRect(left - 3, y - 8, widths[0] + widths[1] + 2, 16);
  parts.forEach(([text, ink], index) => Object.assign(pen, { fillStyle: colour(ink) }).fillText(text, left + index * widths[0], y));
}

function drawEnd(pen, x, y, letter) {
  Object.assign(pen, { fillStyle: colour("accent"), strokeStyle: colour("page"), lineWidth: 2 });
  pen.beginPath();
  pen.arc(x, y, 12, 0, 2 * Math.PI);
  pen.fill();
  pen.stroke();
  Object.assign(pen, { font: "700 13px system-ui, sans-serif", textAlign: "center", textBaseline: "middle", fillStyle: colour("page") });
  pen.fillText(letter, x, y + 1);
}
