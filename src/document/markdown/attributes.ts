import { fail } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';

/** Pandoc's `{#id .class name=value}`. */
export interface Attributes {
  id?: string;
  classes: string[];
  settings: Map<string, string>;
}

const ITEM = /[#.][^\s{}]+|-(?=[\s}]|$)|[\w-]+=(?:"[^"]*"|'[^']*'|[^\s{}]+)/g;
const BRACES = `\\{\\s*((?:(?:${ITEM.source})(?:\\s+|(?=\\})))+)\\}`;
export const LEADING_ATTRIBUTES = new RegExp(`^${BRACES}`);
export const TRAILING_ATTRIBUTES = new RegExp(`\\s*${BRACES}\\s*$`);

/** Reads what is inside the braces. `known` lists the classes, with their dots, and the names that may be set. */
export function readAttributes(text: string, subject: string, known: readonly string[]): Attributes {
  const attributes: Attributes = { classes: [], settings: new Map() };
  for (const [written] of text.matchAll(ITEM)) {
    const item = written === '-' ? '.unnumbered' : written;
    const [name] = item.split('=', 1);
    if (item.startsWith('#')) attributes.id = item.slice(1);
    else if (!known.includes(name)) fail(`${subject} has no attribute "${name}"`, { hint: suggest(name, known) });
    else if (item.startsWith('.')) attributes.classes.push(item.slice(1));
    else attributes.settings.set(name, item.slice(name.length + 1).replace(/^(["'])([^]*)\1$/, '$2'));
  }
  return attributes;
}
