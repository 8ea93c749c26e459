export type Point = readonly [x: number, y: number];
/** `0xRRGGBB` */
export type Colour = number;

/** A filled outline. Everything in a picture is one of these. */
export interface Shape {
  points: Point[];
  colour: Colour;
  /** At the shape's top, and at its bottom. */
  opacity: readonly [number, number];
}

const SOLID = [1, 1] as const;

/** From a flat list: x, y, x, y and so on. */
export function polygon(colour: Colour, ...xy: number[]): Shape {
  const points = xy.flatMap((x, at): Point[] => (at % 2 === 0 ? [[x, xy[at + 1] ?? 0]] : []));
  return { points, colour, opacity: SOLID };
}

/** Angles are in turns, clockwise from three o'clock. */
function arc(x: number, y: number, rx: number, ry: number, from: number, to: number): Point[] {
  const steps = Math.ceil(Math.abs(to - from) * (16 + 5 * Math.sqrt(Math.max(rx, ry))));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = 2 * Math.PI * (from + ((to - from) * step) / steps);
    return [x + rx * Math.cos(angle), y + ry * Math.sin(angle)];
  });
}

/** An ellipse, or the part of it that a straight cut between two angles leaves. */
export function oval(
  colour: Colour,
  x: number,
  y: number,
  rx: number,
  ry = rx,
  from = 0,
  to = 1,
): Shape {
  return { points: arc(x, y, rx, ry, from, to), colour, opacity: SOLID };
}

export function wedge(
  colour: Colour,
  x: number,
  y: number,
  r: number,
  from: number,
  to: number,
): Shape {
  return { points: [[x, y], ...arc(x, y, r, r, from, to)], colour, opacity: SOLID };
}

/** A rectangle with corners rounded to `top` above and `bottom` below. */
export function box(
  colour: Colour,
  x: number,
  y: number,
  width: number,
  height: number,
  top = 0,
  bottom = top,
): Shape {
  const [right, low] = [x + width, y + height];
  const points = [
    ...arc(x + top, y + top, top, top, 0.5, 0.75),
    ...arc(right - top, y + top, top, top, 0.75, 1),
    ...arc(right - bottom, low - bottom, bottom, bottom, 0, 0.25),
    ...arc(x + bottom, low - bottom, bottom, bottom, 0.25, 0.5),
  ];
  return { points, colour, opacity: SOLID };
}

/** A line through x, y, x, y and so on, with round ends and joints. */
export function stroke(colour: Colour, width: number, ...xy: number[]): Shape[] {
  const { points } = polygon(colour, ...xy);
  const r = width / 2;
  return points.slice(1).map(([x, y], at) => {
    const [fromX, fromY] = points[at] ?? [x, y];
    const turn = Math.atan2(y - fromY, x - fromX) / (2 * Math.PI);
    const outline = [
      ...arc(x, y, r, r, turn - 0.25, turn + 0.25),
      ...arc(fromX, fromY, r, r, turn + 0.25, turn + 0.75),
    ];
    return { points: outline, colour, opacity: SOLID };
  });
}

/** A pointed leaf that grows from (x, y); `lean` is in radians from upright. */
export function leaf(colour: Colour, x: number, y: number, length: number, lean: number): Shape {
  const [sin, cos] = [Math.sin(lean), Math.cos(lean)];
  const points = Array.from({ length: 28 }, (_, step): Point => {
    const along = 1 - Math.abs(step - 14) / 14;
    const across = Math.sign(step - 14) * Math.sin(Math.PI * along ** 0.85) * 0.21;
    return [x + length * (along * sin + across * cos), y + length * (across * sin - along * cos)];
  });
  return { points, colour, opacity: SOLID };
}

export function faint(shape: Shape, top: number, bottom = top): Shape {
  return { ...shape, opacity: [top, bottom] };
}

/** Moves shapes that were drawn around (0, 0). A negative scale also mirrors them. */
export function placed(x: number, y: number, scale: number, shapes: Shape[]): Shape[] {
  return shapes.map((shape) => ({
    ...shape,
    points: shape.points.map(([px, py]) => [x + px * scale, y + py * Math.abs(scale)]),
  }));
}
