import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Document,
  type Pair,
  visit,
  type YAMLMap,
} from 'yaml';
import { remembered, rememberedByText } from '../../cube/remembered.js';
import { LIMITS } from '../../diagnostics/limits.js';
import { CohortpressError, fail, type Place } from '../../diagnostics/problem.js';
import { hidingSelectors, showingSelectors } from './inline-selectors.js';
import { unclosedAt } from './unclosed.js';

export type Path = readonly PropertyKey[];

/** Plain data that remembers where each part was written. */
export interface Located<T = unknown> {
  value: T;
  /** The place of the key or item at `path`, or of the nearest one above it that exists. */
  placeOf(path: Path): Place;
}

export interface YamlSource extends Located {
  /** The single value at `path` as it was typed. */
  textOf(path: Path): string | undefined;
}

const HINTS: Readonly<Record<string, string>> = {
  DUPLICATE_KEY: 'each name may be given once',
  TAB_AS_INDENT: 'indent with spaces',
  BLOCK_AS_IMPLICIT_KEY: 'put text that holds ": " in quotes',
};
const QUOTE_HINT = 'end the text with the same quote that it starts with';
const GENERAL_HINT = 'check the indentation; inside { }, put an expression that has a comma in quotes';

export function yamlDocument(text: string): { document: Document.Parsed; lineCounter: LineCounter } {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'silent' });
  const hidden = document.errors.length > 0 ? hidingSelectors(text) : undefined;
  if (hidden === undefined) return { document, lineCounter };
  const second = yamlDocument(hidden);
  visit(second.document, {
    Scalar(_, scalar) {
      if (typeof scalar.value === 'string') scalar.value = showingSelectors(scalar.value);
    },
  });
  return second;
}

/** Every entry of a model asks for its place, so searching the entries each time would take their square. */
const pairsByKey = remembered((map: YAMLMap) => {
  const pairs = new Map<string, Pair>();
  for (const pair of map.items.toReversed()) if (isScalar(pair.key)) pairs.set(String(pair.key.value), pair);
  return pairs;
});

const readOnlyDocument = rememberedByText(yamlDocument);

/** Parses YAML that starts on `firstLine` of `file`. */
export function parseYaml(text: string, file: string, firstLine = 1): YamlSource {
  const { document, lineCounter } = readOnlyDocument(text);
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: line + firstLine - 1, column: col };
  };
  if (document.errors.length > 0) {
    // Later errors are nearly always echoes of the first.
    const [{ message, pos, code }] = document.errors;
    if (code === 'RESOURCE_EXHAUSTION') fail('this YAML is nested too deeply to be read', { place: placeAt(pos[0]) });
    const unclosed = unclosedAt(document, text, pos[0]);
    if (unclosed) {
      fail(`this is not valid YAML: the ${unclosed.what} that opens here is not closed`, {
        place: placeAt(unclosed.start),
        notes: [
          {
            message: 'all up to here was taken to be inside it',
            place: placeAt(Math.min(pos[0], text.trimEnd().length)),
          },
        ],
        hint: unclosed.what.startsWith('quote') ? QUOTE_HINT : GENERAL_HINT,
      });
    }
    const problem = { message: `this is not valid YAML: ${showingSelectors(message)}`, place: placeAt(pos[0]) };
    throw new CohortpressError([
      { ...problem, hint: message.endsWith('quote') ? QUOTE_HINT : (HINTS[code] ?? GENERAL_HINT) },
    ]);
  }
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: LIMITS.yamlAliases.most });
    JSON.stringify(value);
  } catch (error) {
    const cause = error instanceof TypeError ? 'an alias contains itself' : (error as Error).message;
    fail(`the aliases in this YAML cannot be expanded: ${cause}`, {
      place: placeAt(Math.max(0, text.search(/\*\w/))),
      hint: `the limit is ${LIMITS.yamlAliases.most} aliases; put text that starts with * in quotes`,
    });
  }
  const placeOf = (path: Path): Place => {
    let node: unknown = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const key of path) {
      if (isAlias(node)) node = node.resolve(document);
      const pair = isMap(node) ? pairsByKey(node).get(String(key)) : undefined;
      const marker = pair ? pair.key : isSeq(node) ? node.items[Number(key)] : undefined;
      if (!isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
      node = pair ? pair.value : marker;
    }
    return placeAt(offset);
  };
  const textOf = (path: Path): string | undefined => {
    const found = document.getIn(path, true);
    const node = isAlias(found) ? found.resolve(document) : found;
    return isScalar(node) ? node.source : undefined;
  };
  return { value, placeOf, textOf };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A copy of plain data with each leaf transformed. */
export function mapLeaves(value: unknown, transform: (leaf: unknown, path: Path) => unknown, path: Path = []): unknown {
  if (Array.isArray(value)) return value.map((item, index) => mapLeaves(item, transform, [...path, index]));
  if (!isRecord(value)) return transform(value, path);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapLeaves(item, transform, [...path, key])]),
  );
}
