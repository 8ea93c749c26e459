// @vitest-environment node
import { describe, expect, test } from 'vitest';
import * as de from '../../src/panel/text/de/index.ts';
import { controls } from '../../src/panel/text/en/controls.ts';
import { dialling } from '../../src/panel/text/en/dialling.ts';
import { presenter } from '../../src/panel/text/en/presenter.ts';
import { ssh } from '../../src/panel/text/en/ssh.ts';
import { staff } from '../../src/panel/text/en/staff.ts';
import * as es from '../../src/panel/text/es/index.ts';
import * as fr from '../../src/panel/text/fr/index.ts';
import { LANGUAGES } from '../../src/room/options.ts';

const en = { controls, dialling, presenter, ssh, staff };
const CATALOGUES = { en, de, fr, es };
const MUTED = { en: 'muted', de: 'stumm', fr: 'coupé', es: 'silenciado' };
const TOP_ROW = { en: 'qwertyuiop', de: 'qwertzuiop', fr: 'azertyuiop', es: 'qwertyuiop' };

/** Every text or function, with its path. */
const leavesOf = (branch, path = '') =>
  typeof branch === 'object'
    ? Object.entries(branch).flatMap(([key, twig]) => leavesOf(twig, `${path}/${key}`))
    : [{ path, leaf: branch }];

const argumentsOf = (leaf) =>
  typeof leaf === 'function' ? Array.from({ length: leaf.length }, (_, place) => 7001 + place) : [];
const wordingOf = (leaf) => (typeof leaf === 'function' ? leaf(...argumentsOf(leaf)) : leaf);
const shapeOf = (catalogue) =>
  Object.fromEntries(
    leavesOf(catalogue).map(({ path, leaf }) => [path, [typeof leaf, argumentsOf(leaf).length]]),
  );

test('every language that a room can choose has a catalogue', () => {
  expect(Object.keys(CATALOGUES).sort()).toEqual([...LANGUAGES].sort());
});

test.each(['de', 'fr', 'es'])('%s has the same texts and arguments as English', (language) => {
  expect(shapeOf(CATALOGUES[language])).toEqual(shapeOf(en));
});

describe.each(Object.entries(CATALOGUES))('in %s', (language, catalogue) => {
  const { keys, microphone, video, screens, call, sharing, guest } = catalogue.presenter;
  const failing = (isWrong) => leavesOf(catalogue).filter(({ leaf }) => isWrong(leaf));

  test('no text is empty', () => {
    expect(failing((leaf) => wordingOf(leaf).trim() === '')).toEqual([]);
  });

  test('every function shows all of its arguments', () => {
    const dropsOne = (leaf) => argumentsOf(leaf).some((value) => !wordingOf(leaf).includes(value));
    expect(failing(dropsOne)).toEqual([]);
  });

  test('the keyboard has the local layout, with every letter, @ and - once', () => {
    expect(keys.letters[0]).toBe(TOP_ROW[language]);
    expect(keys.letters.map((row) => row.length)).toEqual([10, 10, 8]);
    expect([...keys.letters.join('')].sort().join('')).toBe('-@abcdefghijklmnopqrstuvwxyz');
  });

  test('the word that confirms a reset can be typed on that keyboard', () => {
    // The dialog compares it with what was typed, in capitals.
    expect(catalogue.staff.restart.word).toMatch(/^[A-Z]+$/);
  });

  test('only the muted microphone is called muted', () => {
    const saysMuted = (text) =>
      text
        .toLowerCase()
        .split(/\P{L}+/u)
        .includes(MUTED[language]);
    expect(Object.keys(microphone).filter((key) => saysMuted(microphone[key]))).toEqual(['on']);
  });

  test('labels in tight places are short', () => {
    const over = (most, labels) => labels.filter((label) => label.length > most);
    const states = [microphone, video].flatMap((texts) =>
      ['on', 'off', 'turningOn', 'turningOff', 'unknown'].map((state) => texts[state]),
    );
    expect(over(10, [...Object.values(screens), call.hangUp])).toEqual([]);
    expect(over(14, states)).toEqual([]);
    expect(over(16, [call.tones, call.add, call.farCamera, sharing.laptop, guest.invite])).toEqual(
      [],
    );
  });
});
