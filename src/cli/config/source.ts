import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type ErrorCode,
} from 'yaml';

export type Path = (string | number)[];

export interface Mistake {
  line: number;
  message: string;
}

/** A parsed file, which remembers where its keys are. */
export interface Source {
  /** Every scalar in it is text. Undefined when the syntax is broken. */
  value: unknown;
  mistakes: Mistake[];
  /** The line of a key or list item, else of the nearest thing around it. */
  lineOf(path: Path): number;
}

const INDENT = 'Line this up with the keys beside it, and put a value that holds ": " in quotes.';
const QUOTE = 'Put a value that starts with a symbol in quotes.';

// The parser's own messages quote the file, and with it any password on a broken line.
const syntaxFixes: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'YAML cannot be indented with tabs. Use spaces.',
  BAD_INDENT: 'The indentation is off, or a bracket is not closed. Line up the keys of a room.',
  BLOCK_AS_IMPLICIT_KEY: `This line or the next is not valid YAML. ${INDENT}`,
  MULTILINE_IMPLICIT_KEY: 'Write "key: value", with a space after the colon.',
  MISSING_CHAR: 'A quote, colon, comma or "-" is missing. Check those, and the indentation.',
  BAD_DQ_ESCAPE: 'A backslash is special in double quotes. Use single quotes.',
  MULTIPLE_DOCS: 'A second document starts here. Remove the "---" and keep one list of rooms.',
  BAD_SCALAR_START: QUOTE,
  TAG_RESOLVE_FAILED: QUOTE,
};

/** Characters that get pasted from a web page. The parser would blame the wrong line, or none. */
const pastingMarks: [RegExp, string][] = [
  [/^[ -]*(?:\w+:? *)?\u00a0/gm, 'This line has a non-breaking space. Type a plain space instead.'],
  [/^```/gm, 'This is a Markdown code fence. Remove the line.'],
];

export function parseSource(text: string): Source {
  const lineCounter = new LineCounter();
  // `failsafe` reads every scalar as text, so an id of 0123 keeps its zero.
  const document = parseDocument(text, {
    schema: 'failsafe',
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    // At its default, the parser prints warnings that quote the file.
    logLevel: 'error',
    lineCounter,
  });
  const lineAt = (offset: number): number =>
    lineCounter.linePos(Math.min(offset, text.trimEnd().length)).line;
  const lineOfNode = (node: unknown): number => lineAt((isNode(node) && node.range?.[0]) || 0);

  const tags = document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED');
  const tabs = document.errors.filter(({ code }) => code === 'TAB_AS_INDENT');
  // A tab causes false errors in the lines after it, so only the tab is reported.
  const syntax = (tabs.length > 0 ? tabs : [...document.errors, ...tags]).map(({ code, pos }) => ({
    line: lineAt(pos[0]),
    message: syntaxFixes[code] ?? `This is not valid YAML. ${INDENT}`,
  }));
  const pasted = pastingMarks.flatMap(([mark, message]) =>
    [...text.matchAll(mark)].map(({ index }) => ({ line: lineAt(index), message })),
  );

  const repeats: Mistake[] = [];
  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      syntax.push({ line: lineOfNode(alias), message: `No anchor has this name. ${QUOTE}` });
    },
    Map(_, { items }) {
      const firstLines = new Map<unknown, number>();
      for (const { key } of items) {
        const [name, line] = [isScalar(key) ? key.value : key, lineOfNode(key)];
        const first = firstLines.get(name);
        if (first === undefined) firstLines.set(name, line);
        else repeats.push({ line, message: repeatedKey(name, first) });
      }
    },
  });

  function lineOf(path: Path): number {
    let node: unknown = document.contents;
    let line = lineOfNode(node);
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.findLast(({ key }) => isScalar(key) && key.value === step)
        : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      if (pair ?? node) line = lineOfNode(pair?.key ?? node);
    }
    return line;
  }

  const broken = pasted.length > 0 ? pasted : onePerLine(syntax);
  if (broken.length > 0) return { value: undefined, mistakes: broken, lineOf };
  try {
    // Well above one shared block for each room of a large site.
    return { value: document.toJS({ maxAliasCount: 10_000 }), mistakes: repeats, lineOf };
  } catch {
    const message = 'The anchors cannot be expanded. Point each "<<" at a plain set of keys.';
    const line = lineAt(Math.max(0, text.search(/<<|\*/)));
    return { value: undefined, mistakes: [{ line, message }], lineOf };
  }
}

function repeatedKey(name: unknown, firstLine: number): string {
  const key = typeof name === 'string' && /^[a-z]+$/i.test(name) ? `"${name}"` : 'This key';
  return `${key} is already set on line ${firstLine}. Remove the duplicate, or start a new room with "- ".`;
}

function onePerLine(mistakes: Mistake[]): Mistake[] {
  return [...new Map(mistakes.toReversed().map((each) => [each.line, each])).values()];
}
