import { XMLBuilder, XMLParser, XMLValidator } from 'fast-xml-parser';
import * as v from 'valibot';
import type { Directory, Imported } from './directory.ts';
import { entryFields } from './entry.ts';
import { Refusal } from './refusal.ts';

// The real format is unknown. This one keeps every value in an attribute, and all of it as text.
const format = { ignoreAttributes: false, attributeNamePrefix: '', attributesGroupName: '$' };
const lists = new Set(['entry', 'device', 'address', 'member']);

const attributes = v.record(v.string(), v.string());
const leaves = v.optional(v.array(v.object({ $: attributes })), []);
const device = v.object({ $: v.optional(attributes), address: leaves });
const entry = v.object({ $: attributes, device: v.optional(v.array(device), []), member: leaves });
const file = v.object({ directory: v.object({ entry: v.optional(v.array(entry), []) }) });

export function exportXml({ local, favorites }: Directory): string {
  const entries = [...local.values()].map(({ devices, members, ...fields }) => ({
    $: { ...fields, favoriteIndex: favorites.indexOf(fields.id) + 1 },
    device: devices.map(({ name, addressList }) => ({
      $: { name },
      address: addressList.map((address) => ({ $: address })),
    })),
    member: members.map((id) => ({ $: { id } })),
  }));
  const builder = new XMLBuilder({
    ...format,
    format: true,
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  });
  const xml = builder.build({ directory: { $: { version: 1 }, entry: entries } });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml}`;
}

/** Reads all of the file before anything is stored, so a bad one changes nothing. */
export function parseXml(xml: string): Imported[] {
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) throw new Refusal(400, `Bad XML on line ${verdict.err.line}.`);
  try {
    const parser = new XMLParser({
      ...format,
      trimValues: false,
      isArray: (tag) => lists.has(tag),
    });
    return v.parse(file, parser.parse(xml)).directory.entry.map(toImported);
  } catch {
    throw new Refusal(400, 'The file is not a directory export.');
  }
}

function toImported({ $, device: devices, member }: v.InferOutput<typeof entry>): Imported {
  const written = Object.entries($).filter(([name]) => name in entryFields.entries);
  return {
    id: $.id || undefined,
    fields: v.parse(entryFields, {
      ...Object.fromEntries(written),
      devices: devices.map((one) => ({ ...one.$, addressList: one.address.map((leaf) => leaf.$) })),
    }),
    members: member.flatMap((leaf) => leaf.$.id ?? []),
    favoriteIndex: Number($.favoriteIndex) || 0,
  };
}
