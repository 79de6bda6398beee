import { join } from 'node:path';
import type { Problem } from '../diagnostics/problem.js';
import { composeReport } from '../document/compose.js';
import { textOf } from '../document/sentences.js';
import type { ReportDocument, ReportMeta } from '../document/tree.js';
import { withParamNotes } from '../model/definition/param-notes.js';
import type { Cache } from '../model/graph/cache.js';
import type { Model } from '../model/model.js';
import { digestOf } from '../review/chart-digest.js';
import type { FalseClaim } from '../review/snapshot.js';
import type { ReportSource } from '../document/front-matter.js';
import type { Manifest } from '../review/manifest.js';
import type { CopyLink } from '../writers/html/copy-list.js';
import { type EarlierFile, earlierFiles } from './output/earlier-files.js';
import type { OutputFiles, Product, Sink } from './output/output-folder.js';
import { stamped, stampOf } from './output/stamp.js';
import { FORMATS } from './report.js';
import { trackedFiles } from './tracked.js';
import type { Workbench } from './workbench.js';
import { WRITERS } from './writers.js';

/** What there is to say of a rendering, once its files have gone to the sink. */
export interface Rendering {
  warnings: Problem[];
  falseClaims: Problem[];
  /** The same claims, for the review. */
  claims: FalseClaim[];
  /** The drawings of the maps by their ids, also for the review. Those of copies would fill the memory. */
  maps?: Map<string, string>;
  /** `copy` is the folder of the copy that has the file. */
  earlier: (EarlierFile & { copy?: string })[];
}

/** One copy of a repeated report. */
export interface CopyTask {
  /** Focused on the copy's label. */
  model: Model;
  folder: string;
  /** For its tables and charts. */
  cache: Cache;
}

/** The page above the copies, where the author has written one. */
export interface ListTask {
  source: ReportSource;
  editions: Manifest['editions'];
  copies: readonly CopyLink[];
}

const PRODUCTS: readonly Product[] = ['exports', ...FORMATS];

/** One document in all its files: the whole report, or one copy of it. */
export async function renderDocument(
  workbench: Workbench,
  products: readonly Product[],
  sink: Sink,
  copy?: CopyTask,
  list?: ListTask,
): Promise<Rendering & { meta: ReportMeta }> {
  const { sources, effort, report } = workbench;
  const { model, cache } = copy ?? workbench;
  const document = await composeReport({
    model,
    sources,
    cache,
    source: list?.source,
    isForScreen: products.includes('html'),
    onDraw: (id) => effort.charts.push(id),
  }).catch((error: unknown) => {
    throw withParamNotes(error, model.definition);
  });
  const falseClaims = document.claims.flatMap(({ failure }) => failure ?? []);
  const tracked = trackedFiles(document, copy ? {} : { ...workbench.assumptions, editions: list?.editions });
  const stampFor = stampsOf(document, tracked, workbench);
  const notAsked = PRODUCTS.filter((product) => !products.includes(product));
  const earlier = earlierFiles(join(report.output, copy?.folder ?? ''), notAsked, stampFor);

  const warnings = [...document.warnings];
  const beside = earlier.filter(({ state }) => state === 'current').map(({ name }) => name);
  const warn = (problem: Problem): void => void warnings.push(problem);
  for (const product of Object.keys(WRITERS) as Product[]) {
    // With a false claim nothing is published, and only the page is of use, to watch mode.
    if (!products.includes(product) || (falseClaims.length > 0 && product !== 'html')) continue;
    const files = await WRITERS[product](document, {
      sources,
      model,
      warn,
      beside: beside.toSorted(),
      isCopy: copy !== undefined,
      copies: list?.copies,
    });
    for (const [name, content] of files) {
      sink(name, stamped(name, content, stampFor(product, name)));
      beside.push(name);
    }
  }
  for (const [name, content] of tracked) sink(name, content);
  const claims = document.claims.flatMap(({ failure, expression, children }) =>
    failure
      ? [{ words: textOf(children), expression, message: failure.message, mark: document.meta.words.falseClaim }]
      : [],
  );
  const maps = new Map(document.charts.flatMap(({ id, svg, isMap }) => (isMap && !copy ? [[id, svg]] : [])));
  return { falseClaims, claims, maps, warnings: [...model.warnings(), ...warnings], earlier, meta: document.meta };
}

/** A figure rests on its own chart, exported data on the whole model, and the rest on all that is tracked. */
function stampsOf(
  document: ReportDocument,
  tracked: OutputFiles,
  workbench: Workbench,
): (product: Product, name: string) => string {
  let ofReport: string | undefined;
  const printedNumbers = (): unknown => [
    document.values.map(({ plain, unit }) => [plain, unit]),
    document.tables.map(({ id }) => tracked.get(`tables/${id}.csv`)),
    document.charts.map(digestOf),
  ];
  return (product, name) => {
    if (product === 'exports')
      return stampOf([workbench.assumptionsDigest, document.exports?.map(({ name, data }) => [name, data])], '');
    if (product !== 'figures')
      return (ofReport ??= stampOf(printedNumbers(), [[...tracked], workbench.assumptionsDigest]));
    const chart = document.charts.find(({ id }) => name.replace(/\.\w+$/, '') === `figures/${id}`);
    return stampOf(
      chart && digestOf(chart),
      chart && [
        chart.svg,
        [chart.caption, ...chart.notes, chart.source ?? []].map((each) => textOf(each)),
        document.meta.title,
      ],
    );
  };
}
