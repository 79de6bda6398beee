import type { ValueNode } from '../document/tree.js';

export const VALUES_FILE = 'values.csv';
export const VALUE_COLUMNS = ['expression', 'value', 'unit', 'sentence'];

/** In a stored sentence, these stand for the row's own value and for the other values. */
export const OWN_GAP = '{#}';
export const OTHER_GAP = '{…}';

/** A row for each value in the text. Sentences are stored with gaps, so that a changed number changes only its own line. */
export function valueRows(values: readonly ValueNode[]): string[][] {
  return sentencesOf(values).flatMap((siblings) =>
    siblings.map((value) => {
      const withGaps = siblings.reduceRight(
        (sentence, each) =>
          sentence.slice(0, each.offset) +
          (each === value ? OWN_GAP : OTHER_GAP) +
          sentence.slice(each.offset + each.text.length),
        value.sentence,
      );
      return [value.expression, value.plain, value.unit ?? '', withGaps].map((field) =>
        field.replace(/\s*\n\s*/g, ' '),
      );
    }),
  );
}

function sentencesOf(values: readonly ValueNode[]): ValueNode[][] {
  const sentences: ValueNode[][] = [];
  for (const value of values) {
    const last = sentences.at(-1)?.at(-1);
    if (last?.sentence === value.sentence && last.offset < value.offset) sentences.at(-1)?.push(value);
    else sentences.push([value]);
  }
  return sentences;
}
