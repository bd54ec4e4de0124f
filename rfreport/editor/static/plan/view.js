// The window on the ground: between meters east and north, and pixels right and down.

const MARGIN = 34;
const LEAST_SPAN_M = 24;
const [LEAST_SCALE, MOST_SCALE] = [0.002, 400];
const clamped = (scale) => Math.min(Math.max(scale, LEAST_SCALE), MOST_SCALE);

// The next of 1, 2 and 5 times a power of ten.
function roundUp(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((each) => each * power).find((each) => each >= least);
}

export class View {
  center = [0, 0];
  scale = 4;
  size = [600, 300];

  pixels([east, north]) {
    return [this.size[0] / 2 + (east - this.center[0]) * this.scale, this.size[1] / 2 - (north - this.center[1]) * this.scale];
  }

  meters([x, y]) {
    return [this.center[0] + (x - this.size[0] / 2) / this.scale, this.center[1] - (y - this.size[1] / 2) / this.scale];
  }

  get gridStep() {
    return roundUp(55 / this.scale);
  }

  // What is dragged lands on a round number of meters, about two pixels apart.
  get step() {
    return Math.max(roundUp(1.5 / this.scale), 0.01);
  }

  snapped(point) {
    return point.map((each) => Number((Math.round(each / this.step) * this.step).toFixed(2)));
  }

  holds(point) {
    return this.pixels(point).every((each, axis) => each >= 0 && each <= this.size[axis]);
  }

  fit(points, leastSpan = LEAST_SPAN_M) {
    const ranges = [0, 1].map((axis) =>
      points.reduce(([low, high], each) => [Math.min(low, each[axis]), Math.max(high, each[axis])], [Infinity, -Infinity]),
    );
    this.center = ranges.map(([low, high]) => (low + high) / 2);
    const scales = ranges.map(([low, high], axis) => (this.size[axis] - 2 * MARGIN) / Math.max(high - low, leastSpan));
    this.scale = clamped(Math.min(...scales));
  }

  // The ground under `pixel` stays there.
  zoom(factor, pixel = this.size.map((each) => each / 2)) {
    const ground = this.meters(pixel);
    this.scale = clamped(this.scale * factor);
    this.pin(ground, pixel);
  }

  pin(ground, pixel) {
    const now = this.meters(pixel);
    this.center = this.center.map((each, axis) => each + ground[axis] - now[axis]);
  }
}
