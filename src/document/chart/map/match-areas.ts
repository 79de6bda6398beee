import { fail } from '../../../diagnostics/problem.js';
import { abridge, suggest } from '../../../diagnostics/suggest.js';
import type { ChartRequest } from '../make-chart.js';
import type { Layer, Shape } from './read-shapes.js';
import { found, likeliestKey } from './rival-keys.js';

/** One label of the data, with the other names by which a file of shapes may know it. */
export interface Area {
  label: string;
  aliases: string[];
}

export interface Matching {
  layer: Layer;
  key: string;
  /** The shapes to draw, and the label of each that has one. */
  shapes: Shape[];
  labels: (string | undefined)[];
}

/** Files differ in capitals and accents, and a code that passed through a spreadsheet has lost its zeros. */
function loose(text: string): string {
  if (/^\d+$/.test(text)) return text.replace(/^0+(?=\d)/, '');
  return text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/[’‘]/g, "'").replace(/\s+/g, ' ').trim().toLowerCase();
}

/** Finds a label by itself, else by an alias, else loosely. A name that two areas share finds neither. */
function finderOf(areas: readonly Area[]): (name?: string) => string | undefined {
  const indexBy = (namesOf: (area: Area) => string[]): Map<string, string | undefined> => {
    const index = new Map<string, string | undefined>();
    for (const area of areas)
      for (const name of new Set(namesOf(area))) index.set(name, index.has(name) ? undefined : area.label);
    return index;
  };
  const [exact, aliased] = [indexBy(({ label }) => [label]), indexBy(({ aliases }) => aliases)];
  const loosely = indexBy(({ label, aliases }) => [label, ...aliases].map(loose));
  return (name) => (name === undefined ? name : (exact.get(name) ?? aliased.get(name) ?? loosely.get(loose(name))));
}

const propertiesOf = (shapes: readonly Shape[]): string[] => [
  ...new Set(shapes.flatMap(({ properties }) => [...properties.keys()])),
];
const surplus = (each: Matching): number => each.labels.filter((label) => label !== undefined).length - found(each);

/** Pairs areas with shapes. Where the block names no layer or key, it takes those that find the most areas. */
export function matchAreas(layers: readonly Layer[], areas: readonly Area[], request: ChartRequest): Matching {
  const { block, source } = request;
  const find = finderOf(areas);
  const candidates = selected(layers, request)
    .flatMap(({ layer, shapes }) =>
      propertiesOf(shapes).map((key) => ({
        ...{ layer, shapes, key },
        labels: shapes.map(({ properties }) => find(properties.get(key))),
      })),
    )
    .map((matching) => ({ matching, count: found(matching), extra: surplus(matching) }))
    .sort((a, b) => b.count - a.count || a.extra - b.extra)
    .map(({ matching }) => matching);
  const { best, rival } = likeliestKey(candidates);
  const chosen = block.key === undefined ? best : candidates.find(({ key }) => key === block.key);
  const place = source.placeOf([block.key === undefined ? 'shapes' : 'key']);
  if (!chosen) {
    const hint = suggest(block.key ?? '', new Set(candidates.map(({ key }) => key)));
    fail(`the shapes have no property${block.key === undefined ? '' : ` "${block.key}"`}`, { place, hint });
  }
  if (rival && block.key === undefined) {
    fail(`"${best.key}" and "${rival.key}" both fit the areas' codes, and put them on different shapes`, {
      place,
      hint: `say which holds the code, as in key: ${rival.key}`,
    });
  }
  const better =
    found(best) > found(chosen) && !(rival && found(chosen) > 0)
      ? `key: ${best.key} finds ${found(best)} of the ${areas.length}`
      : undefined;
  const names = (all: readonly Shape[]): string[] => all.flatMap(({ properties }) => properties.get(chosen.key) ?? []);
  if (found(chosen) === 0) {
    const labels = areas.map(({ label }) => label);
    fail(
      `no area has a shape: the data has ${abridge(labels, 6)}, and "${chosen.key}" holds ${abridge(names(chosen.shapes), 6)}`,
      {
        place,
        hint:
          better ??
          `key names the property that holds each area's label or code; there are ${abridge(propertiesOf(chosen.shapes))}`,
      },
    );
  }
  const drawn = new Set(chosen.labels);
  const lost = areas.map(({ label }) => label).filter((label) => !drawn.has(label));
  if (lost.length > 0) {
    const unused = names(chosen.shapes.filter((_, at) => chosen.labels[at] === undefined));
    request.warn({
      setting: 'shapes',
      message: `${block.shapes} has no shape for ${abridge(lost, 40)}, so the map leaves ${lost.length > 1 ? `these ${lost.length}` : 'it'} out`,
      hint:
        better ??
        (unused.length > 0
          ? `shapes with no data are ${abridge(unused, 8)}`
          : 'add the shapes, or select fewer areas in data'),
    });
  }
  warnOfNamesakes(chosen, request);
  if (block.others !== 'hide') return chosen;
  const hasData = (_: unknown, at: number): boolean => chosen.labels[at] !== undefined;
  return { ...chosen, shapes: chosen.shapes.filter(hasData), labels: chosen.labels.filter(hasData) };
}

/** The shapes that `only` keeps. A `*` at the end stands for any ending. */
function selected(layers: readonly Layer[], { block, source }: ChartRequest): { layer: Layer; shapes: Shape[] }[] {
  const conditions = Object.entries(block.only ?? {});
  const fits = (text: string, wanted: string): boolean =>
    wanted.endsWith('*') ? text.startsWith(wanted.slice(0, -1)) : loose(text) === loose(wanted);
  const isKept = ({ properties }: Shape): boolean =>
    conditions.every(([name, list]) => list.some((wanted) => fits(properties.get(name) ?? '', wanted)));
  const kept = layers.map((layer) => ({ layer, shapes: layer.shapes.filter(isKept) }));
  if (kept.some(({ shapes }) => shapes.length > 0)) return kept;
  const first = [...layers[0].shapes[0].properties].map(([name, value]) => `${name}: ${value}`);
  return fail('"only" keeps no shape', { place: source.placeOf(['only']), hint: `the first has ${abridge(first)}` });
}

/** An area may come in pieces, but shapes that differ in another name or code are other places of the same name. */
function warnOfNamesakes({ shapes, labels, key }: Matching, { warn }: ChartRequest): void {
  const seen = new Map<string, string>();
  const shared = new Set<string>();
  shapes.forEach(({ properties }, at) => {
    const label = labels[at];
    if (label === undefined) return;
    const identity = JSON.stringify(
      [...properties].filter(([name]) => !/area|len|perim|^[fg]id$|objectid/i.test(name)),
    );
    if ((seen.get(label) ?? identity) !== identity) shared.add(label);
    seen.set(label, identity);
  });
  if (shared.size === 0) return;
  warn({
    setting: 'shapes',
    message: `several shapes have the ${key} ${abridge([...shared], 8)}, and all of them get that area's colour`,
    hint: "if they are different places, make key a code, or keep some with only, as in only: { id: '39*' }",
  });
}
