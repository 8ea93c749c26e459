import { expect, test } from 'vitest';
import { toRedial } from '../../../src/panel/contacts/redial.ts';

test.each([
  ['100200@example.com', 'logged'],
  ['lisbon@example.com', 'addresses'],
  ['100200@192.0.2.11', 'addresses'],
])('%s is dialled again by %s', (address, kind) => {
  expect(toRedial({ address }).to.kind).toBe(kind);
});
