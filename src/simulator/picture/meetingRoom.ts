import type { View } from './canvas.ts';
import * as furniture from './furniture.ts';
import { BLUE, CHARCOAL, CORAL, GOLD, TEAL, WHITE } from './furniture.ts';
import { presenter, restingArms, seated, type Look } from './people.ts';
import { box, faint, oval, placed, polygon, stroke, type Colour, type Shape } from './shapes.ts';

/** The view that the wall screen fills. */
export const SCREEN: View = { x: 0, y: -170, width: 430 };

const CEILING = -410;
const FLOOR = 200;
const TABLE = 170;
/** Further than any camera can see. */
const EDGE = 2200;

const team: Look[] = [
  { skin: 0x8d5a3b, hair: 0x1f1a1c, top: GOLD, style: 'curls' },
  { skin: 0xf3c9a5, hair: 0x7a4a2b, top: 0x6f9fe0, style: 'beard' },
  { skin: 0xe9b48c, hair: 0x2b2024, top: CORAL, style: 'long' },
  { skin: 0xc68b5e, hair: 0x1f1a1c, top: 0xf1ede4, style: 'short' },
];
const speaker: Look = { skin: 0xf0c19b, hair: 0xa5502c, top: TEAL, style: 'bun' };

function walls(accent: Colour): Shape[] {
  const slats = Array.from({ length: 21 }, (_, at) =>
    faint(box(0, -302 + at * 30, CEILING, 4, FLOOR - CEILING), 0.13),
  );
  const boards = Array.from({ length: 31 }, (_, at) => (at - 15) * 140).flatMap((x) =>
    stroke(0xb9a58c, 2, x, FLOOR, x * 2.4, 1000),
  );
  return [
    box(0xfaf7f1, -EDGE, -1100, 2 * EDGE, 1101 + CEILING),
    ...[-1500, -900, -300, 300, 900, 1500].map((x) => oval(0xffe9b0, x, CEILING - 150, 60, 12)),
    box(0xefe6d8, -EDGE, CEILING, 2 * EDGE, FLOOR - CEILING + 1),
    box(accent, -330, CEILING, 660, FLOOR - CEILING),
    ...slats,
    faint(box(CHARCOAL, -EDGE, CEILING, 2 * EDGE, 60), 0.12, 0),
    box(0xcdb99f, -EDGE, FLOOR, 2 * EDGE, 900),
    ...boards,
    box(0xfaf7f1, -EDGE, FLOOR - 16, 2 * EDGE, 18),
    faint(polygon(0xfff6dc, -880, 215, -420, 215, -330, 470, -960, 470), 0.45, 0),
    oval(0x7d8c99, 0, 355, 590, 100),
    oval(0x8c9aa6, 0, 353, 560, 88),
  ];
}

function meeting(looks: Look[]): Shape[] {
  const atSeats = (draw: (look: Look) => Shape[]): Shape[] =>
    looks.flatMap((look, seat) => placed(-270 + seat * 180, TABLE, seat < 2 ? 1 : -1, draw(look)));
  const chairBases = [-270, -90, 90, 270].flatMap((x) => [
    ...stroke(0x39424e, 10, x, 260, x, 318),
    ...stroke(0x39424e, 8, x - 44, 330, x, 316, x + 44, 330),
  ]);
  const legs = (): Shape[] =>
    [-20, 20].flatMap((x) => [
      ...stroke(0x2f3a4a, 27, x, 80, x, 150),
      box(0xf1ede4, x - 16, 156, 32, 17, 9, 4),
    ]);
  return [
    ...chairBases,
    ...atSeats(legs),
    ...atSeats(seated),
    ...placed(0, TABLE, 1, furniture.table()),
    ...atSeats(restingArms),
    ...placed(-90, TABLE + 36, 1, furniture.laptop()),
    ...placed(270, TABLE + 36, 1, furniture.laptop()),
    ...placed(-280, TABLE + 48, 1, furniture.notepad()),
    ...placed(96, TABLE + 48, -1, furniture.notepad()),
    ...placed(-196, TABLE + 52, 1, furniture.mug(TEAL)),
    ...placed(176, TABLE + 50, 1, furniture.mug(BLUE)),
    oval(CHARCOAL, 0, TABLE + 66, 30, 10),
    oval(0x4a5563, 0, TABLE + 62, 28, 8),
    oval(0x5fe0a0, 0, TABLE + 62, 6, 2),
  ];
}

/** The whole room, back to front. The far site has another colour and other seating. */
export function meetingRoom(site: 'near' | 'far'): Shape[] {
  const near = site === 'near';
  return [
    ...walls(near ? 0x2f5d66 : 0x7a4658),
    ...placed(-615, -110, 0.92, furniture.cityWindow()),
    ...placed(-1120, -130, 1, furniture.artPrint()),
    ...placed(1180, -130, -1, furniture.artPrint()),
    ...placed(690, -160, 0.86, furniture.whiteboard()),
    ...placed(425, -300, 0.9, furniture.wallClock()),
    ...[-280, 280].flatMap((x) => placed(x, -318, 0.8, furniture.pendantLamp())),
    ...placed(SCREEN.x, SCREEN.y, 1, furniture.wallScreen()),
    ...placed(-700, 290, 1.1, furniture.plant(CORAL)),
    ...placed(1000, 250, -0.9, furniture.plant(WHITE)),
    ...placed(-1380, 240, 0.8, furniture.plant(WHITE)),
    ...(near ? placed(530, 70, 1, presenter(speaker)) : []),
    ...placed(530, 285, 1.1, furniture.lectern()),
    ...meeting(near ? team : [speaker, ...team.slice(0, 3).reverse()]),
  ];
}
