import { TOTAL } from '../../cube/dimension.js';
import { abridge } from '../../diagnostics/suggest.js';
import { quote, type Reading } from '../reading.js';
import { areCodeAndName, headsCodes, withLeadingZeros } from '../spelling/codes.js';
import { dimensionHeaded } from '../spelling/headings.js';
import { hasSpelling } from '../spelling/labels.js';
import { type Block, type KeyList, NumberList } from '../table/block.js';

/** For each dimension, the code of each label that has one. */
export type Codes = ReadonlyMap<string, Readonly<Record<string, string>>>;

/** Keeps a column of codes beside its column of names, not as a dimension, and parts things that share a name. */
export function withCodes(read: readonly Block[], reading: Reading): { blocks: readonly Block[]; codes: Codes } {
  let blocks = withCodesBesideNames(read, reading);
  const codes = new Map<string, Record<string, string>>();
  for (const { dimension } of blocks[0].keys.filter((key) => key.codes)) {
    const named = codesByLabel(blocks, dimension);
    const shared = [...named].flatMap(([label, own]) => (own.size > 1 ? [label] : []));
    // A model that says which of the rows to keep has dealt with them.
    const isParted = shared.length > 0 && !/first|last/.test(reading.settings.repeated ?? '');
    const labelOf = (label: string, code: string): string =>
      isParted && code !== '' && (named.get(label)?.size ?? 0) > 1 ? `${label} (${code})` : label;
    if (isParted) {
      reading.remarks.add(
        `names that stand under several codes get the code in brackets: ${abridge(shared.map(quote), 5)}`,
      );
      blocks = blocks.map((block) => ({
        ...block,
        keys: block.keys.map((key) => (key.dimension === dimension ? relabelled(key, labelOf) : key)),
      }));
    }
    const entries = [...named].flatMap(([label, own]) =>
      own.size === 1 || isParted ? [...own].map((code): [string, string] => [labelOf(label, code), code]) : [],
    );
    if (entries.length > 0) codes.set(dimension, Object.fromEntries(entries));
  }
  return { blocks, codes };
}

function codesByLabel(blocks: readonly Block[], dimension: string): Map<string, Set<string>> {
  const named = new Map<string, Set<string>>();
  for (const { keys } of blocks) {
    const { labels = [], rows, codes } = keys.find((key) => key.dimension === dimension) ?? {};
    if (!rows || !codes) continue;
    const last = new Int32Array(labels.length).fill(-1);
    for (let row = 0; row < rows.length; row++) {
      const [position, code] = [rows.at(row), codes.rows.at(row)];
      if (last[position] === code) continue;
      last[position] = code;
      const [label, text] = [labels[position], codes.labels[code]];
      if (label !== TOTAL && text !== '' && text !== TOTAL) named.set(label, (named.get(label) ?? new Set()).add(text));
    }
  }
  return named;
}

function relabelled(key: KeyList, labelOf: (label: string, code: string) => string): KeyList {
  const positions = new Map<string, number>();
  const rows = new NumberList(Int32Array);
  for (let row = 0; row < key.rows.length; row++) {
    const label = labelOf(key.labels[key.rows.at(row)], key.codes?.labels[key.codes.rows.at(row)] ?? '');
    if (!positions.has(label)) positions.set(label, positions.size);
    rows.push(positions.get(label) as number);
  }
  return { ...key, labels: [...positions.keys()], rows };
}

function withCodesBesideNames(blocks: readonly Block[], reading: Reading): readonly Block[] {
  const { columns = {}, where = {}, labels = {} } = reading.settings;
  const said = [...Object.values(columns), ...Object.keys(where), ...Object.keys(labels)];
  const { keys } = blocks[0];
  // Whatever its heading, a column of codes that goes row for row with the words beside it would make a diagonal.
  const isNameFor = (dimension: string, name: KeyList): boolean => {
    const at = keys.findIndex((key) => key.dimension === dimension);
    const isBeside = keys[at + 1] === name || (keys[at - 1] === name && !hasSpelling(name.dimension));
    return isBeside && (hasSpelling(name.dimension) || !looksCoded(name.labels)) && areOneToOne(keys[at], name);
  };
  const isCode = ({ dimension, labels: own }: KeyList): boolean =>
    headsCodes(dimension) ||
    /._\d+$/.test(dimension) ||
    keys.some((other) => areCodeAndName(dimension, other.dimension)) ||
    (!reading.keepsEarlierNames &&
      !dimensionHeaded(dimension) &&
      looksCoded(own) &&
      keys.some((other) => isNameFor(dimension, other))) ||
    (own.length > 1 && dimension === 'location' && own.every((label) => /^[A-Z\d]{2,6}$/.test(label)));
  const holdsFor = (test: (code: KeyList, name: KeyList) => boolean, ...pair: KeyList[]): boolean =>
    blocks.every((block) => {
      const [code, name] = pair.map(({ dimension }) => block.keys.find((key) => key.dimension === dimension));
      return code && name && test(code, name);
    });
  const twins = new Map<string, string>();
  for (const code of keys.filter(
    (key) => isCode(key) && !hasSpelling(key.dimension) && !said.includes(key.dimension),
  )) {
    const names = keys.filter((key) => key !== code && !isCode(key));
    const same = names.filter((name) => holdsFor(areOneToOne, code, name));
    const isKin = ({ dimension }: KeyList): boolean => areCodeAndName(code.dimension, dimension);
    // The model may have renamed the column of the names.
    const wasKin = (key: KeyList): boolean =>
      isKin(key) ||
      Object.entries(columns).some(
        ([heading, said]) => said === key.dimension && areCodeAndName(code.dimension, heading),
      );
    const name = reading.keepsEarlierNames
      ? (same.find(isKin) ?? same.at(0))
      : (same.find(wasKin) ??
        names.find((each) => wasKin(each) && !hasSpelling(each.dimension) && holdsFor(settles, code, each)) ??
        same.find((each) => Math.abs(keys.indexOf(each) - keys.indexOf(code)) === 1) ??
        same.find(({ dimension }) => !hasSpelling(dimension)) ??
        same.at(0));
    if (!name) continue;
    twins.set(code.dimension, name.dimension);
    reading.remarks.add(`"${code.dimension}" holds the codes of "${name.dimension}", and is no dimension of its own`);
  }
  const withOwnCodes = (key: KeyList, all: readonly KeyList[]): KeyList => {
    const code = all.find(({ dimension }) => twins.get(dimension) === key.dimension);
    if (!code || key.codes || hasSpelling(key.dimension)) return key;
    return { ...key, codes: { ...code, labels: code.labels.map((each) => withLeadingZeros(each, code.dimension)) } };
  };
  return blocks.map((block) => ({
    ...block,
    keys: block.keys.filter(({ dimension }) => !twins.has(dimension)).map((key) => withOwnCodes(key, block.keys)),
  }));
}

function looksCoded(labels: readonly string[]): boolean {
  return labels.length > 1 && labels.every((label) => /^(?:[A-Z_-]*\d[A-Z\d_-]*|-|total)$/.test(label));
}

/** Whether each code has one name. */
function settles(code: KeyList, name: KeyList): boolean {
  const names = new Int32Array(code.labels.length).fill(-1);
  for (let row = 0; row < code.rows.length; row++) {
    const at = code.rows.at(row);
    if (names[at] < 0) names[at] = name.rows.at(row);
    else if (names[at] !== name.rows.at(row)) return false;
  }
  return true;
}

function areOneToOne(code: KeyList, name: KeyList): boolean {
  return code.labels.length === name.labels.length && settles(code, name);
}
