import * as vega from 'vega';
import { expressionInterpreter } from 'vega-interpreter';
import { compile, type Config, type TopLevelSpec } from 'vega-lite';
import { CohortpressError, fail } from '../../diagnostics/problem.js';
import { SANS_FAMILY } from '../fonts.js';
import type { Sized } from './chart-node.js';
import { cleanSvg, isBold } from './clean-svg.js';
import type { Drawable } from './drawable.js';
import { inUtc } from './in-utc.js';
import type { ChartRequest } from './make-chart.js';
import { textWidth } from './text-width.js';
import { overlay, type Theme } from './theme.js';
import { randomLCG, setRandom, textMetrics } from './vega-extras.js';
import { compiledExpressions } from './compiled-expressions.js';

// Without a canvas, Vega only guesses at widths.
textMetrics.width = (item, text) => {
  const width = textWidth(String(text ?? '').trim(), item.fontSize ?? 11, isBold(item.fontWeight));
  // Vega cuts a text at its limit.
  return item.limit && item.limit > 0 ? Math.min(width, item.limit) : width;
};

const refuse = (): Promise<never> => Promise.reject(new Error('a chart cannot read a URL or a file'));
const NO_LOADER: vega.Loader = { load: refuse, sanitize: refuse, http: refuse, file: refuse };

const LOG_OF_ZERO = {
  message: 'a logarithmic scale of this chart reaches zero, so it would show nothing',
  hint: 'bars and areas start at zero: draw points or lines, or give the scale a domain that starts above zero',
};

const MOST_RUNTIMES = 32;
/** Compiled presets, by their specification and theme. */
const runtimes = new Map<string, vega.Runtime>();
let queue: Promise<unknown> = Promise.resolve();

/** Renders a specification. Vega's random numbers and the time zone belong to the process, so charts take turns. */
export function renderSvg(drawable: Drawable, request: ChartRequest): Promise<Sized> {
  const turn = queue.then(async () => {
    try {
      return cleanSvg(
        await (request.block.spec ? inUtc(() => render(drawable, request)) : render(drawable, request)),
        request.block.id,
      );
    } catch (error) {
      const place = request.source.placeOf(['spec']);
      if (error instanceof CohortpressError)
        throw new CohortpressError(error.problems.map((each) => ({ place, ...each })));
      return fail(`Vega-Lite cannot draw this chart: ${(error as Error).message.slice(0, 200)}`, {
        place,
        hint: `check ${request.block.spec ? 'the spec' : 'the config of the theme'} against vega.github.io/vega-lite`,
      });
    }
  });
  queue = turn.catch(() => undefined);
  return turn;
}

async function render(
  { spec, datasets = {}, params = {} }: Drawable,
  { block, theme, warn }: ChartRequest,
): Promise<string> {
  const errors: unknown[] = [];
  const logger = vega.logger(vega.Warn, undefined, (method, _, [first]) => {
    const message = first instanceof Error ? first.message : String(first);
    if (method === 'error') errors.push(first instanceof Error ? first : new Error(message));
    else if (block.spec && message.startsWith('Log scale domain includes zero'))
      errors.push(new CohortpressError([LOG_OF_ZERO]));
    else if (block.spec) warn({ setting: 'spec', message: `Vega-Lite: ${message}`, hint: undefined });
  });
  // The expressions of presets are our own, and run faster compiled. An author's are only ever interpreted.
  const hasForeignCode = block.spec !== undefined || /expr|signal|test/i.test(JSON.stringify(theme.config));
  const key = block.spec ? undefined : JSON.stringify([spec, theme]);
  let runtime = key === undefined ? undefined : runtimes.get(key);
  if (!runtime) {
    const compiled = compile(spec as unknown as TopLevelSpec, { config: configOf(theme), logger }).spec;
    runtime = vega.parse(compiled, undefined, { ast: hasForeignCode });
    if (hasForeignCode && JSON.stringify(runtime).includes('"callee":{"type":"Identifier","name":"now"')) {
      fail('a chart cannot ask for the time', { hint: 'the same report must give the same chart on any day' });
    }
    if (runtimes.size >= MOST_RUNTIMES) runtimes.clear();
    if (key !== undefined) runtimes.set(key, runtime);
  }

  setRandom(randomLCG(1));
  const expr = hasForeignCode ? expressionInterpreter : compiledExpressions;
  const view = new vega.View(runtime, { renderer: 'none', loader: NO_LOADER, logger, expr });
  try {
    for (const [name, value] of Object.entries(params)) view.signal(name, value);
    for (const [name, rows] of Object.entries(datasets)) view.insert(name, rows);
    const svg = await view.toSVG();
    if (errors.length > 0) throw errors[0];
    return svg;
  } finally {
    view.finalize();
  }
}

function configOf({ lines, sequential, diverging, config }: Theme): Config {
  const range = { category: lines, heatmap: sequential, ramp: sequential, diverging };
  return overlay({ font: SANS_FAMILY, aria: false, padding: 2, mark: { color: lines[0] }, range }, config) as Config;
}
