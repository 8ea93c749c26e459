import type { Point, Shape } from './shapes.ts';

/** Which part of the drawing fills the picture: its centre and its width. */
export interface View {
  x: number;
  y: number;
  width: number;
}

/**
 * Fills shapes with smooth edges. Each edge notes how much it changes the cover of the pixels
 * that it crosses; a running sum along each row then gives the share of a pixel inside the shape.
 */
export class Canvas {
  readonly width: number;
  readonly height: number;
  /** RGBA, row by row. */
  readonly data: Uint8ClampedArray;
  readonly #changes: Float32Array;
  readonly #stride: number;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.data = new Uint8ClampedArray(width * height * 4);
    // Edges beyond the right border land in two spare columns.
    this.#stride = width + 2;
    this.#changes = new Float32Array(this.#stride * height);
  }

  draw(shapes: Shape[], view: View): void {
    const scale = this.width / view.width;
    const project = ([x, y]: Point): Point => [
      (x - view.x) * scale + this.width / 2,
      (y - view.y) * scale + this.height / 2,
    ];
    for (const shape of shapes) this.#fill(shape, shape.points.map(project));
  }

  #fill({ colour, opacity: [above, below] }: Shape, points: Point[]): void {
    const xs = points.map(([x]) => x);
    const ys = points.map(([, y]) => y);
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
    if (right <= 0 || left >= this.width || bottom <= 0 || top >= this.height) return;

    points.forEach((point, at) => this.#edge(points.at(at - 1) ?? point, point));
    const from = Math.max(0, Math.floor(left));
    const to = Math.min(this.width, Math.ceil(right));
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(this.height, bottom); y += 1) {
      this.#row(y, from, to, colour, above + ((below - above) * (y - top)) / (bottom - top));
    }
  }

  #edge([x0, y0]: Point, [x1, y1]: Point): void {
    if (y0 === y1) return;
    const slope = (x1 - x0) / (y1 - y0);
    const xAt = (y: number): number => Math.max(0, Math.min(this.width, x0 + (y - y0) * slope));
    const end = Math.min(this.height, Math.max(y0, y1));
    for (let y = Math.max(0, Math.min(y0, y1)); y < end; y = Math.floor(y) + 1) {
      const next = Math.min(end, Math.floor(y) + 1);
      const [a, b] = [xAt(y), xAt(next)];
      // In pieces under a pixel wide, each shared between the two pixels around it.
      const pieces = Math.ceil(Math.abs(b - a)) + 1;
      const share = ((next - y) * Math.sign(y1 - y0)) / pieces;
      for (let piece = 0.5; piece < pieces; piece += 1) {
        const x = a + ((b - a) * piece) / pieces;
        const at = Math.floor(y) * this.#stride + Math.floor(x);
        this.#changes[at] = (this.#changes[at] ?? 0) + share * (1 - (x % 1));
        this.#changes[at + 1] = (this.#changes[at + 1] ?? 0) + share * (x % 1);
      }
    }
  }

  #row(y: number, from: number, to: number, colour: number, opacity: number): void {
    const { data } = this;
    const changes = this.#changes;
    const start = y * this.#stride;
    const [red, green, blue] = [colour >> 16, (colour >> 8) & 255, colour & 255];
    let cover = 0;
    for (let x = from, at = (y * this.width + from) * 4; x < to; x += 1, at += 4) {
      cover += changes[start + x] ?? 0;
      const ink = Math.min(1, Math.abs(cover)) * opacity;
      if (ink < 0.002) continue;
      if (ink > 0.998) {
        data[at] = red;
        data[at + 1] = green;
        data[at + 2] = blue;
        continue;
      }
      data[at] = red * ink + (data[at] ?? 0) * (1 - ink);
      data[at + 1] = green * ink + (data[at + 1] ?? 0) * (1 - ink);
      data[at + 2] = blue * ink + (data[at + 2] ?? 0) * (1 - ink);
    }
    changes.fill(0, start + from, start + to + 2);
  }
}
