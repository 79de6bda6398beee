import places from '#places';

type Family = readonly [whole: RegExp, member: RegExp];

function anyOf(patterns: readonly string[]): RegExp {
  return new RegExp(`^(?:${patterns.join('|')})$`);
}

const families = new Map<string, Family[]>();

/** The position of a label that tables list among its own members, by a list of `templates/places.json`; or -1. */
export function wholeAmong(labels: readonly string[], list: 'wholes' | 'sdmxWholes' | 'statcanWholes'): number {
  if (!families.has(list))
    families.set(
      list,
      places[list].map(({ whole, members }) => [anyOf(whole), anyOf(members)]),
    );
  for (const [whole, member] of families.get(list) as Family[]) {
    const position = labels.findIndex((label) => whole.test(label));
    if (position >= 0 && labels.some((label) => member.test(label))) return position;
  }
  return -1;
}

export function isAbsArea(name: string): boolean {
  return anyOf(places.absAreas).test(name.toLowerCase());
}
