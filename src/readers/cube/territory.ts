import { eachSeries } from '../../cube/reshape.js';
import { type Draft, draftOn } from './assemble.js';

/**
 * Where one country has `1959-` and `1959+` and another has `1959`, the other gets its value under both, so that
 * every country has the end of 1958 and the start of 1959.
 */
export function withCommonTerritoryYears(draft: Draft): Draft {
  const { cube, present } = draft;
  if (!cube.has('year')) return draft;
  const labels = cube.labels('year');
  const split = labels.filter((year) => labels.includes(`${year}+`));
  for (const year of split) {
    const from = labels.indexOf(year);
    const sides = [`${year}-`, `${year}+`].map((side) => labels.indexOf(side)).filter((side) => side >= 0);
    eachSeries(cube, 'year', (start, stride) => {
      for (const side of sides) {
        if (present[start + side * stride]) continue;
        cube.values[start + side * stride] = cube.values[start + from * stride];
        present[start + side * stride] = present[start + from * stride];
      }
    });
  }
  return split.length === 0
    ? draft
    : draftOn(
        draft,
        'year',
        labels.filter((year) => !split.includes(year)),
      );
}
