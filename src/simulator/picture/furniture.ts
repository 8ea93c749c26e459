import {
  box,
  faint,
  leaf,
  oval,
  polygon,
  stroke,
  wedge,
  type Colour,
  type Shape,
} from './shapes.ts';

// Each piece is drawn around (0, 0): its centre if it hangs, its foot if it stands.

export const CHARCOAL = 0x262d37;
export const WHITE = 0xffffff;
export const CORAL = 0xe8775a;
export const GOLD = 0xf2b84b;
export const TEAL = 0x2f9c95;
export const BLUE = 0x4a7fd0;
const OAK = 0xd9a76c;
const WALNUT = 0x9c6b42;

export function shadow(x: number, y: number, width: number): Shape {
  return faint(oval(CHARCOAL, x, y, width / 2, width / 18), 0.14);
}

export function cityWindow(): Shape[] {
  const towers = (colour: Colour, width: number, heights: number[]): Shape[] =>
    heights.map((height, at) => box(colour, -240 + at * width, 200 - height, width + 1, height));
  const lights = [-220, -100, 80, 200].flatMap((x) =>
    [108, 132, 156].map((y) => faint(box(WHITE, x, y, 22, 9), 0.4)),
  );
  return [
    box(0x9fd0ee, -240, -200, 480, 400),
    faint(box(0xfff1da, -240, -200, 480, 400), 0, 1),
    faint(oval(0xfffbe6, 150, -105, 58), 0.35),
    oval(0xfffbe6, 150, -105, 36),
    ...stroke(WHITE, 26, -50, -110, 30, -110),
    oval(WHITE, -14, -124, 23),
    ...stroke(WHITE, 20, -190, -50, -130, -50),
    oval(WHITE, -156, -60, 17),
    ...towers(0xb9d0e2, 48, [150, 205, 130, 175, 245, 140, 190, 120, 215, 160]),
    ...towers(0x8eb0cc, 60, [115, 70, 130, 85, 60, 145, 80, 120]),
    ...lights,
    ...[-240, -80, 80, 240].flatMap((x) => stroke(CHARCOAL, 9, x, -200, x, 200)),
    ...stroke(CHARCOAL, 9, -240, -200, 240, -200),
    box(WHITE, -260, 196, 520, 16, 4),
    faint(box(CHARCOAL, -252, 212, 504, 14), 0.12, 0),
  ];
}

export function wallScreen(): Shape[] {
  const bars = [42, 64, 56, 88, 116].map((height, at) =>
    box(at === 4 ? GOLD : 0x5b9cf0, -184 + at * 42, 88 - height, 28, height, 5, 0),
  );
  return [
    faint(box(0, -222, -118, 452, 258, 12), 0.2),
    box(0x11151c, -226, -130, 452, 260, 10),
    box(0x1d2b45, -217, -122, 434, 244, 3),
    ...stroke(WHITE, 13, -178, -86, -40, -86),
    ...stroke(0x6f84a8, 7, -181, -61, -90, -61),
    ...bars,
    ...stroke(0x6f84a8, 2, -190, 90, 20, 90),
    oval(0x4cc9b0, 124, -8, 60),
    wedge(CORAL, 124, -8, 60.5, 0.75, 1.08),
    oval(0x1d2b45, 124, -8, 34),
    ...stroke(0x6f84a8, 7, 80, 76, 168, 76),
    ...stroke(0x6f84a8, 7, 96, 94, 152, 94),
  ];
}

export function whiteboard(): Shape[] {
  const notes = [GOLD, CORAL, 0x8fd3c0, 0x8fd3c0, GOLD].map((colour, at) =>
    box(colour, 42 + (at % 3) * 46, -92 + Math.floor(at / 3) * 46, 36, 36, 2),
  );
  return [
    faint(box(CHARCOAL, -196, -118, 400, 252, 8), 0.1),
    box(0xaeb6bf, -200, -126, 400, 252, 8),
    box(0xfdfdfb, -193, -119, 386, 238, 3),
    ...stroke(CHARCOAL, 5, -162, -88, -60, -88),
    ...stroke(CHARCOAL, 3, -162, -52, -162, 84, 4, 84),
    ...stroke(BLUE, 5, -146, 60, -108, 22, -76, 42, -14, -34),
    ...stroke(BLUE, 5, -36, -29, -14, -34, -13, -12),
    ...notes,
    ...[28, 54, 80].flatMap((y, at) => [
      ...stroke(TEAL, 4, 44, y, 50, y + 6, 60, y - 6),
      ...stroke(0x8d97a3, 4, 76, y, 166 - at * 18, y),
    ]),
    box(0x8d97a3, -80, 124, 160, 8, 3),
    ...stroke(CORAL, 6, -56, 121, -26, 121),
    ...stroke(BLUE, 6, -10, 121, 20, 121),
  ];
}

export function lectern(): Shape[] {
  return [
    shadow(0, 0, 190),
    ...stroke(CHARCOAL, 3.5, -40, -196, -38, -232, -20, -250),
    ...stroke(CHARCOAL, 9, -22, -248, -14, -255),
    polygon(WALNUT, -56, -184, 56, -184, 44, -8, -44, -8),
    faint(box(CHARCOAL, -54, -182, 108, 26), 0.25, 0),
    box(OAK, -70, -200, 140, 20, 5),
    box(CHARCOAL, -60, -10, 120, 12, 4),
    oval(OAK, 0, -118, 19),
    oval(WALNUT, 0, -118, 11),
  ];
}

export function plant(pot: Colour): Shape[] {
  const greens = [0x2c6e52, 0x3d8b63, 0x58a777];
  const leaves = [
    [-52, -160, -0.9],
    [48, -176, 0.8],
    [-6, -236, -0.1],
    [-30, -206, -0.5],
    [24, -218, 0.45],
    [-40, -112, -1.25],
    [40, -124, 1.2],
    [-14, -150, -0.35],
    [14, -136, 0.5],
  ] as const;
  return [
    shadow(0, 0, 130),
    ...leaves.flatMap(([x, y]) => stroke(0x2c6e52, 4, 0, -70, x * 0.4, y * 0.75, x, y)),
    ...leaves.map(([x, y, lean], at) => leaf(greens[Math.floor(at / 3)] ?? 0, x, y + 6, 92, lean)),
    box(pot, -40, -80, 80, 82, 3, 26),
    faint(box(CHARCOAL, -40, -72, 80, 14), 0.18, 0),
    box(pot, -45, -86, 90, 15, 4),
  ];
}

export function pendantLamp(): Shape[] {
  return [
    faint(polygon(0xffe9b0, -42, 0, 42, 0, 130, 250, -130, 250), 0.3, 0),
    box(CHARCOAL, -1.5, -170, 3, 130),
    box(CHARCOAL, -16, -176, 32, 9, 2, 6),
    oval(0xfff4cf, 0, 0, 16),
    box(CHARCOAL, -8, -52, 16, 14, 3),
    oval(GOLD, 0, 0, 48, 42, 0.5, 1),
  ];
}

export function wallClock(): Shape[] {
  return [
    oval(CHARCOAL, 0, 0, 36),
    oval(WHITE, 0, 0, 31),
    ...stroke(CHARCOAL, 4, -13, -9, 0, 0, 18, -15),
  ];
}

export function artPrint(): Shape[] {
  return [
    box(WALNUT, -80, -105, 160, 210, 3),
    box(0xfbf5ea, -73, -98, 146, 196),
    oval(CORAL, 14, -32, 34),
    oval(TEAL, -14, 72, 44, 74, 0.5, 1),
    oval(GOLD, 26, 72, 32, 40, 0.5, 1),
  ];
}

/** Drawn around the middle of its far edge. */
export function table(): Shape[] {
  const top = (colour: Colour, y: number): Shape[] => [
    polygon(colour, -370, y, 370, y, 440, y + 84, -440, y + 84),
    ...stroke(colour, 20, -366, y + 10, -436, y + 80, 436, y + 80, 366, y + 10),
  ];
  return [
    shadow(0, 212, 900),
    ...stroke(CHARCOAL, 11, -300, 90, -312, 170),
    ...stroke(CHARCOAL, 11, 300, 90, 312, 170),
    ...stroke(CHARCOAL, 14, -376, 96, -398, 222),
    ...stroke(CHARCOAL, 14, 376, 96, 398, 222),
    ...top(WALNUT, 15),
    ...top(0xe6bb84, 0),
  ];
}

export function laptop(): Shape[] {
  return [
    shadow(0, 2, 130),
    box(0xd5dae1, -46, -60, 92, 60, 6, 0),
    box(0xa9b1bc, -52, -3, 104, 6, 3),
    oval(WHITE, 0, -31, 7),
  ];
}

export function mug(colour: Colour): Shape[] {
  return [
    shadow(0, 0, 40),
    ...stroke(colour, 4, 10, -19, 18, -17, 18, -9, 10, -7),
    box(colour, -11, -25, 22, 25, 2, 6),
  ];
}

export function notepad(): Shape[] {
  return [
    polygon(0xfdfdfb, -30, -14, 30, -14, 37, 12, -35, 12),
    ...stroke(BLUE, 3.5, 2, 4, 24, -8),
  ];
}
