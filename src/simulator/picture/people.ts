import { box, faint, oval, polygon, stroke, type Colour, type Shape } from './shapes.ts';

export interface Look {
  skin: Colour;
  hair: Colour;
  top: Colour;
  style: 'short' | 'long' | 'bun' | 'curls' | 'beard';
}

const INK = 0x2a2630;

function hairBehind({ hair, style }: Look): Shape[] {
  if (style === 'long') return [box(hair, -35, -186, 70, 92, 35, 14)];
  if (style === 'bun') return [oval(hair, -3, -191, 15), oval(hair, 0, -159, 30, 28)];
  if (style !== 'curls') return [oval(hair, 0, -157, 30, 29)];
  return Array.from({ length: 9 }, (_, curl) => {
    const angle = Math.PI * (0.85 + curl * 0.1625);
    return oval(hair, 29 * Math.cos(angle), -156 + 29 * Math.sin(angle), 15);
  });
}

function head({ skin, hair, style }: Look): Shape[] {
  const beard = style === 'beard';
  return [
    box(skin, -10, -126, 20, 34, 0, 10),
    faint(box(INK, -10, -122, 20, 12, 0, 6), 0.14),
    oval(skin, -27, -146, 5, 7),
    oval(skin, 27, -146, 5, 7),
    oval(skin, 0, -148, 27, 31),
    ...(beard ? [oval(hair, 0, -141, 27, 28, 0, 0.5), oval(skin, 3, -142, 19, 6)] : []),
    oval(hair, -5, -164, 26, 19, 0.42, 0.98),
    oval(hair, 13, -165, 16, 15, 0.6, 1.1),
    oval(INK, -7, -148, 2.6, 3.1),
    oval(INK, 13, -148, 2.6, 3.1),
    oval(beard ? 0xffffff : 0x8a3b34, 3, -135, 7.5, 6, 0.03, 0.47),
  ];
}

/** From the waist up, with the waist at (0, 0). */
function upperBody(look: Look): Shape[] {
  return [...hairBehind(look), box(look.top, -43, -108, 86, 112, 32, 0), ...head(look)];
}

/** From the shoulder through the elbow to the hand. */
function arm(
  { top, skin }: Look,
  ...xy: [number, number, number, number, number, number]
): Shape[] {
  const sleeve = stroke(top, 23, ...xy);
  // A shadow under the forearm sets it off from a body of the same colour.
  const shade = stroke(INK, 23, xy[2], xy[3] + 4, xy[4], xy[5] + 4).map((one) => faint(one, 0.14));
  return [...shade, ...sleeve, oval(skin, xy[4], xy[5], 12.5, 11.5)];
}

/** The part behind the table, chair and all. */
export function seated(look: Look): Shape[] {
  return [box(0x39424e, -60, -124, 120, 170, 26), ...upperBody(look)];
}

/** The part that lies on the table. */
export function restingArms(look: Look): Shape[] {
  return [...arm(look, -35, -84, -56, -8, -22, 10), ...arm(look, 35, -84, 56, -8, 24, 12)];
}

/** Someone who stands and points. The feet are 190 below the waist. */
export function presenter(look: Look): Shape[] {
  const trousers = 0x2f3a4a;
  return [
    polygon(trousers, -43, 0, 43, 0, 36, 180, 8, 180, 0, 50, -8, 180, -36, 180),
    box(INK, -48, 176, 42, 15, 7, 2),
    box(INK, 6, 176, 42, 15, 7, 2),
    ...arm(look, -34, -86, -58, -24, -30, -8),
    ...arm(look, 34, -86, 82, -62, 122, -108),
    ...upperBody(look),
  ];
}
