import { moveLast, withoutTotals } from '../../cube/reshape.js';
import type { Draft } from './assemble.js';

/** Whether a table of origins by destinations, such as `area` by `to_area`, has no row for some cell of movers. */
export function lacksRoutes({ cube, present }: Draft): boolean {
  const origin = cube.names.find((name) => cube.has(`to_${name}`));
  if (origin === undefined || !present.includes(0)) return false;
  const marks = moveLast(withoutTotals(cube.with({ values: Float64Array.from(present) })), [origin, `to_${origin}`]);
  const [from, to] = [marks.labels(origin), marks.labels(`to_${origin}`)];
  return marks.values.some(
    (isPresent, cell) => !isPresent && from[Math.floor(cell / to.length) % from.length] !== to[cell % to.length],
  );
}
