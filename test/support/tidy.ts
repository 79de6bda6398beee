type Labels = readonly (string | number)[];

export const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** A tidy file with a row for every combination of labels. Where `valueAt` gives NaN, the value is left empty. */
export function tidy(dimensions: Record<string, Labels>, valueAt: (cell: Record<string, string>) => number) {
  const cells = Object.entries(dimensions).reduce<Record<string, string>[]>(
    (partial, [name, labels]) => partial.flatMap((cell) => labels.map((label) => ({ ...cell, [name]: String(label) }))),
    [{}],
  );
  const rows = cells.map((cell) => [...Object.values(cell), String(valueAt(cell)).replace('NaN', '')].join(','));
  return `${[...Object.keys(dimensions), 'value'].join(',')}\n${rows.join('\n')}\n`;
}
