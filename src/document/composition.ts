import type { ProblemList } from '../diagnostics/problem.js';
import type { Cache } from '../model/cache.js';
import type { Model } from '../model/model.js';
import type { Sources } from './sources.js';
import type { Language } from './template/datum.js';
import type { Marks } from './template/marks.js';
import type { ClaimNode } from './tree.js';

/** What every phase of composing one report works with. */
export interface Composition extends Language {
  model: Model;
  sources: Sources;
  cache: Cache;
  marks: Marks;
  /** Every claim that was made, wherever its words end up. */
  claims: ClaimNode[];
  problems: ProblemList;
  warnings: ProblemList;
}
