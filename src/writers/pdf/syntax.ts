// All text reaches Typst as string literals, so none of it is ever read as markup.

export function literal(text: string): string {
  return `"${text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

export function array(items: readonly string[]): string {
  return `(${items.join(',')}${items.length === 1 ? ',' : ''})`;
}

/** Fields without a value are `none`. */
export function dictionary(fields: Readonly<Record<string, string | number | boolean | undefined>>): string {
  const pairs = Object.entries(fields).map(([name, value]) => `${literal(name)}:${value ?? 'none'}`);
  return `(${pairs.join(',') || ':'})`;
}

export function points(length: number): string {
  return `${length.toFixed(2)}pt`;
}

export function label(anchor: string): string {
  return `label(${literal(anchor)})`;
}
