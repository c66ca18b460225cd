// The city's ground, roads and names. Points are metres east and north.

const SQUARE = 2000;
const GROUNDS = { sea: "water", water: "water", river: "water", park: "park", built: "built", airfield: "built" };
const LINES = new Set(["river", "runway", "railway"]);
// For each class of road: its width in metres, its least in pixels, and the scale from which it is drawn.
const ROADS = [[8, 0.7, 0.028], [11, 1, 0.012], [15, 1.5, 0], [20, 2, 0]];
const NAMED_FROM = 0.16;

export const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

function points(steps, unit) {
  const line = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) line.push([(x += steps[i] * unit), (y += steps[i + 1] * unit)]);
  return line;
}

function trace(path, line) {
  line.forEach(([x, y], index) => (index ? path.lineTo(x, y) : path.moveTo(x, y)));
  return path;
}

export function label(pen, text, x, y, ink) {
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineWidth: 3, strokeStyle: colour("land"), fillStyle: colour(ink) });
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}

export class Scenery {
  constructor(city) {
    this.city = city;
    this.grounds = city.grounds.map(([ground, steps]) => [ground, trace(new Path2D(), points(steps, city.step))]);
    this.squares = new Map(); // so that only the roads in view are drawn
    city.roads.forEach((roads, rank) => roads.forEach(([name, ...steps]) => this.add(rank, name, points(steps, city.step))));
  }

  toMap(lat, lon) {
    const { origin, degrees_a_metre: degrees } = this.city;
    return [(((lon - origin[1] + 540) % 360) - 180) / degrees[1], (lat - origin[0]) / degrees[0]];
  }

  toEarth([x, y]) {
    const { origin, degrees_a_metre: degrees } = this.city;
    return { lat: origin[0] + y * degrees[0], lon: ((origin[1] + x * degrees[1] + 540) % 360) - 180 };
  }

  add(rank, name, line) {
    const key = line[0].map((metres) => Math.floor(metres / SQUARE)).join();
    if (!this.squares.has(key)) this.squares.set(key, { box: [...line[0], ...line[0]], paths: ROADS.map(() => new Path2D()), names: [] });
    const square = this.squares.get(key);
    trace(square.paths[rank], line);
    for (const [x, y] of line) {
      const [west, south, east, north] = square.box;
      square.box = [Math.min(west, x), Math.min(south, y), Math.max(east, x), Math.max(north, y)];
    }
    const middle = Math.max(line.length >> 1, 1);
    if (name !== this.city.unnamed) square.names.push([name, line[middle - 1], line[middle], rank]);
  }

  draw(pen, view) {
    const seen = [...this.squares.values()].filter(({ box }) => view.overlaps(box));
    pen.save();
    pen.transform(view.scale, 0, 0, -view.scale, ...view.toScreen([0, 0]));
    pen.lineCap = pen.lineJoin = "round";
    for (const [ground, path] of this.grounds) {
      pen.fillStyle = pen.strokeStyle = colour(GROUNDS[ground] ?? "edge");
      pen.lineWidth = ground === "railway" ? 1 / view.scale : 25;
      LINES.has(ground) ? pen.stroke(path) : pen.fill(path);
    }
    for (const isEdge of [true, false]) this.drawRoads(pen, seen, view.scale, isEdge);
    pen.restore();
    this.drawNames(pen, view, seen);
  }

  drawRoads(pen, seen, scale, isEdge) {
    ROADS.forEach(([metres, pixels, from], rank) => {
      pen.strokeStyle = colour(isEdge ? "edge" : rank > 1 ? "main" : "street");
      pen.lineWidth = Math.max(metres, pixels / scale) + (isEdge ? 1 / scale : 0);
      if (scale >= from) for (const { paths } of seen) pen.stroke(paths[rank]);
    });
  }

  drawNames(pen, view, seen) {
    const taken = [];
    const hasRoom = (text, [x, y]) => {
      const reach = pen.measureText(text).width / 2;
      const isClear = view.shows([x, y]) && taken.every(([u, v, r]) => Math.abs(u - x) > r + reach + 6 || Math.abs(v - y) > 26);
      return isClear && taken.push([x, y, reach]);
    };
    pen.font = "600 11px system-ui, sans-serif";
    for (const [name, kind, lat, lon] of this.city.landmarks) {
      const [[x, y], isArea] = [view.toScreen(this.toMap(lat, lon)), ["district", "park", "water"].includes(kind)];
      const at = [x, isArea ? y : y - 20]; // above the mark of a trip that ends there
      if (hasRoom(name, at)) label(pen, name, ...at, isArea ? "muted" : "text");
    }
    pen.font = "11px system-ui, sans-serif";
    const [streets, named] = [view.scale < NAMED_FROM ? [] : seen.flatMap(({ names }) => names), new Set()];
    for (const [name, from, to] of streets.sort((one, other) => other[3] - one[3])) {
      const [text, at] = [this.city.street_names[name], view.toScreen([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2])];
      if (named.has(name) || !view.shows(at) || !hasRoom(text, at)) continue;
      named.add(name);
      pen.save();
      pen.translate(...at);
      pen.rotate(-Math.atan((to[1] - from[1]) / (to[0] - from[0] || 1e-9)));
      label(pen, text, 0, 0, "muted");
      pen.restore();
    }
  }
}
