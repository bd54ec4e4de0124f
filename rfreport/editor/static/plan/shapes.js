// SVG's shapes, in pixels. Names go in as text, never as markup.

const LETTER_WIDTH = 6.2;

export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const through = (points) => `M${points.map((each) => each.map((n) => n.toFixed(1))).join("L")}`;
export const toward = ([x, y], degrees, radius) => [x + radius * Math.sin((degrees * Math.PI) / 180), y - radius * Math.cos((degrees * Math.PI) / 180)];
export const arc = (center, [start, width], radius) => Array.from({ length: 97 }, (_, step) => toward(center, start + (width * step) / 96, radius));
export const wedge = (center, sector, radius) => `${through([...(sector[1] < 360 ? [center] : []), ...arc(center, sector, radius)])}Z`;

// Writes labels so that none lies on another, on any of `points`, or on the scale.
export class Labels {
  constructor(points, size) {
    this.size = size;
    this.taken = [[0, size[1] - 14, ...size]];
    this.keepClear(points);
  }

  keepClear(points) {
    for (const [x, y] of points) this.taken.push([x - 9, y - 9, x + 9, y + 9]);
  }

  // Keeps later labels off the sides of a fence or a building.
  keepOff(corners) {
    corners.forEach((from, index) => {
      const to = corners.at(index - 1);
      const count = Math.min(Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / 14), 300);
      for (let step = 0; step < count; step++) {
        const [x, y] = from.map((each, axis) => each + ((to[axis] - each) * step) / count);
        this.taken.push([x - 1, y - 1, x + 1, y + 1]);
      }
    });
  }

  // At the first free spot round its point. One that has a `kind` is written even if none is free.
  beside([x, y], text, kind = "") {
    const side = (text.length * LETTER_WIDTH) / 2;
    const spots = [[0, -18], [12 + side, 0], [-12 - side, 0], [0, 19], [8 + side, -17], [-8 - side, -17], [8 + side, 18], [-8 - side, 18]];
    return this.at(spots.map(([right, down]) => [x + right, y + down]), text, kind, Boolean(kind));
  }

  // Centered on the first free one of `spots`. It returns a list, which is empty if there was no room.
  at(spots, text, kind, insists = false) {
    const side = (text.length * LETTER_WIDTH) / 2;
    const boxes = spots.map(([x, y]) => [x - side, y - 7, x + side, y + 7]);
    const overlaps = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
    const isFree = (box) => box[0] > 0 && box[1] > 0 && box[2] < this.size[0] && box[3] < this.size[1] && !this.taken.some((each) => overlaps(each, box));
    const box = boxes.find(isFree) ?? (insists ? boxes[0] : null);
    if (!box) return [];
    this.taken.push(box);
    return [shape("text", { class: kind, x: box[0] + side, y: box[3] - 3, "text-anchor": "middle", "aria-hidden": true }, text)];
  }
}
