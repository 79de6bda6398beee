import { ProblemList } from '../../diagnostics/problem.js';
import type { Snapshot } from '../../review/snapshot.js';

/**
 * No drawing is tracked. Where a map has changed, this builds the old report again, and takes each map that comes out
 * with the values that were tracked.
 */
export async function redrawMaps(old: Snapshot, current: Snapshot, rebuild: () => Promise<Snapshot>): Promise<void> {
  if (old.maps.size > 0 || current.maps.size === 0) return;
  const [tracked, now] = [old, current].map(({ manifest }) => manifest.charts ?? {});
  if (![...current.maps.keys()].some((id) => id in tracked && tracked[id] !== now[id])) return;
  const rebuilt = await rebuild().catch((error: unknown) => void new ProblemList().keep(error));
  for (const [id, svg] of rebuilt?.maps ?? [])
    if (rebuilt?.manifest.charts?.[id] === tracked[id]) old.maps.set(id, svg);
}
