import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { areas, createClient, operations } from '../../src/videoos/index.ts';
import { parseReply } from '../../src/videoos/reply.ts';
import { asRecorded, fromTheGuide } from './replyShapes.ts';

const named = (rows) => rows.map(([op, ...rest]) => [`${op.method} ${op.path}`, op, ...rest]);

async function read(op, text) {
  const fetch = async () => new Response(text);
  const client = createClient({ baseUrl: 'https://example.com', fetch });
  return parseReply(op, (await client.send({ op, path: '/rest/any', params: [] })).body);
}

describe.each([
  ["the guide's shape", fromTheGuide],
  ['the recorded shape', asRecorded],
])('reads %s', (_, rows) => {
  test.each(named(rows))('of %s', async (_, op, text, expected) => {
    expect({ reply: await read(op, text) }).toMatchObject({ reply: expected });
  });
});

test('one bad item does not sink its list', () => {
  const body = [
    null,
    { id: 0 },
    'text',
    { name: 'No id' },
    { id: '1', connections: [7, { id: 2 }] },
  ];
  expect(parseReply(areas.conferences.list, body)).toEqual([
    { id: '0' },
    { id: '1', connections: [{ id: '2' }] },
  ]);
});

test.each([
  [areas.audio.getMuted, 'false'],
  [areas.audio.getMuted, null],
  [areas.audio.getVolume, undefined],
  [areas.conferences.list, null],
  [areas.conferences.list, { error: 'busy' }],
  [areas.video.getHidden, { result: null }],
])('does not make up what was asked for (%#)', (op, body) => {
  expect(() => parseReply(op, body)).toThrow(`The reply to GET ${op.path} is unreadable`);
});

test('a mistyped mute reads as unknown, and a mistyped privacy flag as private', () => {
  expect(parseReply(areas.audio.get, { muted: 'true', volume: 3 })).toEqual({ volume: 3 });
  const meeting = parseReply(areas.calendar.getMeeting, { id: '1', privateMeeting: 'yes' });
  expect(meeting.privateMeeting).toBe(true);
});

const word = fc.stringMatching(/^[A-Z_]{1,12}$/);

/** Bodies for a schema, with extra fields, unseen enum values, and optionals missing or null. */
function bodies(schema) {
  if (schema.wrapped) return bodies(schema.wrapped);
  if (schema.options) return fc.oneof(...schema.options.map(bodies));
  if (schema.item) return fc.array(bodies(schema.item), { maxLength: 2 });
  if (!schema.entries) {
    return { string: word, number: fc.double({ noNaN: true }) }[schema.type] ?? fc.boolean();
  }
  const fields = Object.entries(schema.entries);
  const declared = fc.record(
    Object.fromEntries(
      fields.map(([name, field]) => [
        name,
        field.wrapped ? fc.option(bodies(field)) : bodies(field),
      ]),
    ),
    { requiredKeys: fields.filter(([, field]) => !field.wrapped).map(([name]) => name) },
  );
  const extra = fc.dictionary(word, fc.jsonValue({ maxDepth: 1 }), { maxKeys: 2 });
  return fc.tuple(extra, declared).map((parts) => Object.assign({}, ...parts));
}

const withReplies = operations.filter(({ reply }) => reply).map((op) => [op]);

test.each(named(withReplies))('%s survives whatever a device may add or omit', (_, op) => {
  const survives = fc.property(bodies(op.reply), (body) => {
    const reply = parseReply(op, body);
    expect(reply).toBeDefined();
    // A list drops what it cannot read, which would hide a schema that is too strict.
    if (Array.isArray(body)) expect(reply).toHaveLength(body.length);
  });
  fc.assert(survives, { seed: 109, numRuns: 30 });
});

test('passes on an enum value that it has never seen', () => {
  const passes = fc.property(word, (state) => {
    const [conference] = parseReply(areas.conferences.list, [
      { id: '0', connections: [{ id: '0', state }] },
    ]);
    expect(conference.connections[0].state).toBe(state);
  });
  fc.assert(passes, { seed: 109 });
});

test('any JSON at all gives a reply or the named error', () => {
  const named = fc.property(fc.constantFrom(...operations), fc.jsonValue(), (op, body) => {
    try {
      parseReply(op, body);
    } catch (error) {
      expect(error.name).toBe('UnexpectedReplyError');
    }
  });
  fc.assert(named, { seed: 109, numRuns: 2000 });
});
