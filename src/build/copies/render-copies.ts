import { setImmediate as letMessagesIn } from 'node:timers/promises';
import { partLabels } from '../../cube/dimension.js';
import { at, CohortpressError, describeProblem, fail, type Problem, ProblemList } from '../../diagnostics/problem.js';
import { abridge } from '../../diagnostics/suggest.js';
import type { Repeat } from '../../document/front-matter.js';
import { shapesOf } from '../../model/graph/drawn-nodes.js';
import type { Model } from '../../model/model.js';
import type { Product, Sink } from '../output/output-folder.js';
import type { Rendering } from '../render-document.js';
import type { Workbench } from '../workbench.js';
import { type Copy, type CopyQueue, type CopyRecord, takeCopy } from './copy.js';
import { folderNames } from './folder-names.js';
import { inLittleMemory } from './memory.js';
import { renderIndex } from './render-index.js';
import { helpOnOtherCores } from './threads.js';

/** A copy for each label of a dimension, each in its own folder, under an index page. */
export async function renderCopies(
  workbench: Workbench,
  products: readonly Product[],
  sink: Sink,
  repeat: Repeat,
): Promise<Rendering> {
  const { dimension } = repeat;
  const labels = at(repeat.place, () => labelsToRepeat(workbench.model, repeat));
  const folders = folderNames(labels);
  const next = new Int32Array(new SharedArrayBuffer(4));
  const records = await inLittleMemory(labels.length, () =>
    makeAll(workbench, { dimension, labels, folders, products, next }, sink),
  );
  const named = (type: 'problems' | 'warnings'): Problem[] =>
    nameCopies(
      records.map((record) => record[type]),
      dimension,
      labels,
    );
  const problems = named('problems');
  if (problems.length > 0) throw new CohortpressError(problems);

  const listings = records.flatMap(({ listing }) => listing ?? []);
  const list = await renderIndex(workbench, products, sink, { repeat, labels, folders, listings });
  const warnings = new ProblemList();
  warnings.add(...named('warnings'), ...list.warnings);
  return {
    claims: [
      ...records.flatMap(({ claims }, index) => claims.map((claim) => ({ ...claim, copy: labels[index] }))),
      ...list.claims,
    ],
    maps: list.maps,
    warnings: warnings.problems,
    falseClaims: [
      ...records.flatMap(({ falseClaims }, index) =>
        falseClaims.map((claim) => naming(claim, dimension, [labels[index]])),
      ),
      ...list.falseClaims,
    ],
    earlier: [
      ...list.earlier,
      ...records.flatMap(({ earlier }, index) => earlier.map((file) => ({ ...file, copy: folders[index] }))),
    ],
  };
}

/** The labels of the expression named, or else of the last output in the model that has the dimension. */
function labelsToRepeat(model: Model, { dimension, labelsFrom }: Repeat): string[] {
  if (labelsFrom !== undefined) return partLabels(model.evaluate(labelsFrom).dimension(dimension));
  for (const node of model.nodes.toReversed()) {
    const found = shapesOf(model, node)
      .flatMap(([, { dimensions }]) => dimensions)
      .find(({ name }) => name === dimension);
    if (found) return partLabels(found);
  }
  return fail(`no input or output has the dimension "${dimension}" to repeat over`, {
    hint: 'list them with "cohortpress show"',
  });
}

/** Each copy's files go to the sink as soon as it is made, so memory does not grow with their number. */
async function makeAll(workbench: Workbench, queue: CopyQueue, sink: Sink): Promise<CopyRecord[]> {
  const records: CopyRecord[] = [];
  const failures: unknown[] = [];
  const stop = (error: unknown): undefined => {
    failures.push(error);
    Atomics.store(queue.next, 0, queue.labels.length);
  };
  let done = 0;
  const keep = ({ index, files, record }: Copy): void => {
    try {
      if (failures.length === 0) for (const [name, content] of files) sink(`${queue.folders[index]}/${name}`, content);
    } catch (error) {
      stop(error);
    }
    records[index] = record;
    workbench.progress(`copies of ${workbench.report.name}`, ++done, queue.labels.length);
  };
  let helping: Promise<void> | undefined;
  for (let copy: Copy | undefined; (copy = await takeCopy(workbench, queue).catch(stop));) {
    keep(copy);
    // The first copy has run the model, so the other threads start with its results.
    if (copy.record.problems.length === 0) helping ??= helpOnOtherCores(workbench, queue, keep).catch(stop);
    await letMessagesIn();
  }
  await helping;
  if (failures.length > 0) throw failures[0];
  return records;
}

/** Each problem once, saying which copies have it unless all do. */
function nameCopies(byCopy: readonly (readonly Problem[])[], dimension: string, labels: readonly string[]): Problem[] {
  const found = new Map<string, { problem: Problem; affected: string[] }>();
  byCopy.forEach((problems, index) => {
    const distinct = new ProblemList();
    distinct.add(...problems);
    for (const problem of distinct.problems) {
      const text = describeProblem(problem);
      if (!found.has(text)) found.set(text, { problem, affected: [] });
      found.get(text)?.affected.push(labels[index]);
    }
  });
  return [...found.values()].map(({ problem, affected }) =>
    affected.length === labels.length ? problem : naming(problem, dimension, affected),
  );
}

function naming(problem: Problem, dimension: string, labels: readonly string[]): Problem {
  return { ...problem, message: `for ${dimension} ${abridge(labels, 6)}: ${problem.message}` };
}
