import { isAgeDimension, parseAge } from '../../cube/ages.js';
import { sameLabels, sortLabels, TOTAL } from '../../cube/dimension.js';
import type { Located } from '../../model/definition/yaml-source.js';
import type { BlockContext } from '../block.js';
import { formatNumber } from '../number-format.js';
import type { Words } from '../words.js';
import type { BlockSettings } from './block-schema.js';
import type { Series } from './series.js';
import type { Findings } from './findings.js';

/** The labels that Cohortpress itself gives. */
const OWN_LABELS = new Set(['sex male', 'sex female', 'scenario historical', 'scenario projected']);
const OWN_DIMENSIONS = new Set(['year', 'age', 'sex', 'area', 'scenario', 'variant', 'group', 'measure']);
const FACTORS = { one: 1, thousand: 1e3, million: 1e6, billion: 1e9, trillion: 1e12 };
const SAYS_SHARE = /[%‰]|\b(?:per|pct|pp\b|p\.p\.|points?\b)/i;
const SAYS_SCALE = /^\s*(?:[kmb]|mn|bn|tn|mio|mrd|thousand|[mb]illions?|trillions?)(?!\p{L}|[²³])/iu;

/** What readers see in place of the model's names. The block's choices win over those of the front matter. */
export class Display {
  private readonly names = new Map<string, Map<string, string>>();
  private readonly headings: Map<string, string>;
  readonly isEnglish: boolean;
  readonly words: Words;
  readonly findings: Findings = { dates: [], remarks: [], warnings: [] };

  constructor(
    private readonly block: Pick<BlockSettings, 'labels' | 'headings'>,
    source: Located,
    private readonly context: Pick<BlockContext, 'meta' | 'labels' | 'headings' | 'plainText'>,
  ) {
    const plain = (texts: Record<string, string>, ...path: string[]): [string, string][] =>
      Object.entries(texts).map(([key, text]) => [key, context.plainText(text, source.placeOf([...path, key]))]);
    for (const [name, labels] of Object.entries(context.labels)) this.names.set(name, new Map(Object.entries(labels)));
    for (const [name, labels] of Object.entries(block.labels)) {
      this.names.set(name, new Map([...(this.names.get(name) ?? []), ...plain(labels, 'labels', name)]));
    }
    this.headings = new Map([...Object.entries(context.headings), ...plain(block.headings, 'headings')]);
    this.words = context.meta.words;
    this.isEnglish = /^en\b/i.test(context.meta.lang);
  }

  /** All that it can say, as plain data for a cache key. */
  get key(): unknown {
    const { lang, words } = this.context.meta;
    const names = [...this.names].map(([name, labels]) => [name, [...labels]]);
    return [names, [...this.headings], this.block.labels, lang, words];
  }

  /** The display name that the author gave a label, if any. */
  chosen(dimension: string, label: string): string | undefined {
    return this.names.get(dimension)?.get(label);
  }

  label(dimension: string, label: string): string {
    const chosen = this.chosen(dimension, label);
    if (chosen !== undefined) return chosen;
    if (label === TOTAL) return this.context.meta.words.total;
    return OWN_LABELS.has(`${dimension} ${label}`) ? this.words[label as keyof Words] : label;
  }

  /** A label with no heading near it, as in a legend: "Age 65", where "65" would not say what it is. */
  standalone(dimension: string, label: string): string {
    const isBare = isAgeDimension(dimension) && parseAge(label) && this.chosen(dimension, label) === undefined;
    return isBare ? `${this.heading(dimension)} ${label}` : this.label(dimension, label);
  }

  heading(dimension: string): string {
    const own = OWN_DIMENSIONS.has(dimension) ? this.words[dimension as keyof Words] : undefined;
    return this.headings.get(dimension) ?? own ?? sentenceCase(dimension.replaceAll('_', ' '));
  }

  /** Whether its heading stands over its labels in a header. Years, ages and the like need one only if the block asks. */
  headsColumns(dimension: string): boolean {
    return (
      Object.hasOwn(this.block.headings, dimension) || (this.headings.has(dimension) && !OWN_DIMENSIONS.has(dimension))
    );
  }

  /** The labels of several cubes as one list. Those that have display names change places to follow their order. */
  order(dimension: string, lists: readonly (readonly string[])[], isFixed: boolean): string[] {
    const all = [...new Set(lists.flat())];
    const labels = [...(lists.find((list) => list.length === all.length) ?? sortLabels(dimension, all))];
    if (isFixed || dimension === 'year') return labels;
    if (isAgeDimension(dimension)) return bandsAfterParts(dimension, labels);
    return [this.context.labels, this.block.labels].reduce((order, named) => {
      const present = new Set(order);
      const listed = Object.keys(Object.hasOwn(named, dimension) ? named[dimension] : {}).filter((label) =>
        present.has(label),
      );
      // JavaScript sorts keys that are whole numbers, so their written order is lost.
      if (listed.some((label) => /^\d+$/.test(label))) return order;
      const moved = new Set(listed);
      let next = 0;
      return order.map((label) => (moved.has(label) ? listed[next++] : label));
    }, labels);
  }

  /** Labels that were picked, each with its heading: `Scenario: Intermediate`. A total goes without saying. */
  selection(picked: Readonly<Record<string, string>>): string[] {
    const said = Object.entries(picked).filter(([, label]) => label !== TOTAL);
    return said.map(([dimension, label]) => `${this.heading(dimension)}: ${this.label(dimension, label)}`);
  }

  /** All that a bare number of a series needs beside it: what is counted, the signs around it, and its scale. */
  fullUnit(series: Pick<Series, 'format' | 'recipes' | 'units'>, counted?: string): string | undefined {
    const { prefix, suffix } = series.format;
    const parts = [series.units || counted, prefix, suffix].map((text) => text?.trim() ?? '');
    // Downloads have decimal points in every language, so a thousand must not be 1.000 there.
    const scale = this.unit(series, this.isEnglish) ?? '';
    const isSaid = parts[0].toLowerCase().includes(scale.replace(/s$/, ''));
    return [...parts, isSaid ? '' : scale].filter(Boolean).join(', ') || undefined;
  }

  /** The unit that a series is in, unless its suffix says it. Other languages than English get signs. */
  unit({ format, recipes }: Pick<Series, 'format' | 'recipes'>, grouping = true): string | undefined {
    const { scale = 1, per = 1, suffix = '' } = format;
    if ((scale === 'percent' || per !== 1 ? SAYS_SHARE : SAYS_SCALE).test(suffix)) return undefined;
    const number = (value: number): string =>
      formatNumber(value, grouping ? {} : { grouping }, this.context.meta.lang).text;
    const parts: string[] = [];
    if (scale === 'percent' && recipes[0]?.difference) parts.push(this.isEnglish ? 'percentage points' : 'Δ %');
    else if (scale === 'percent') parts.push(this.isEnglish ? 'percent' : '%');
    else if (scale !== 1 && scale !== 'one') {
      const factor = typeof scale === 'number' ? scale : FACTORS[scale];
      const name = Object.entries(FACTORS).find(([, each]) => each === factor)?.[0];
      parts.push(this.isEnglish && name ? `${name}s` : `× ${number(factor)}`);
    }
    if (per !== 1) parts.push(`${this.isEnglish ? 'per' : '/'} ${number(per)}`);
    return parts.join(' ') || undefined;
  }
}

/** Puts a subtotal such as 65+ after the ages that it holds, unless the author has chosen an order. */
function bandsAfterParts(dimension: string, labels: string[]): string[] {
  if (!sameLabels(labels, sortLabels(dimension, labels))) return labels;
  const ages = labels.flatMap((label) => {
    const age = parseAge(label);
    return age ? [{ label, start: age.start, end: Math.min(age.end, Number.MAX_SAFE_INTEGER) }] : [];
  });
  const ordered = ages.sort((a, b) => a.end - b.end || b.start - a.start).map(({ label }) => label);
  return [...ordered, ...labels.filter((label) => !parseAge(label))];
}

export function sentenceCase(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
