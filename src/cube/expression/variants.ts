import { fail } from '../../diagnostics/problem.js';
import type { Cube } from '../cube.js';
import { merge } from '../merge.js';
import { VARIANT } from '../meaning/variants.js';
import { pick } from '../select.js';
import type { Scope } from './evaluate.js';
import type { FunctionDefinition } from './function.js';
import { type Expression, isVariantsCall, type Selector } from './syntax.js';

export const VARIANTS_HINT = 'a plain name is the main variant; write variants(NAME) for them all';

/** For the reference, and for the message about a wrong call: `evaluate` takes every right one to `inEachVariant`. */
export const variantsFunction: FunctionDefinition = {
  usage: 'variants(x)',
  summary: 'x in each variant of the model, on a new dimension `variant`: `main`, then the others',
  operands: [1, 1],
  run: () => fail('variants needs a model'),
};

/** Several versions of one thing, as the labels of a new dimension that never adds. */
export function sideBySide(name: string, versions: readonly (readonly [label: string, cube: Cube])[]): Cube {
  const [[firstLabel, first]] = versions;
  for (const [label, cube] of versions) {
    if (cube.has(name))
      fail(`this already has a dimension "${name}"`, { hint: `pick one of its labels, as in [${name}=first]` });
    if (cube.names.toSorted().join() !== first.names.toSorted().join()) {
      const by = ({ names }: Cube): string => (names.length > 0 ? `by ${names.join(', ')}` : 'a single number');
      fail(`${firstLabel} is ${by(first)}, but ${label} is ${by(cube)}`, {
        hint: 'total or pick until all have the same dimensions',
      });
    }
  }
  const labelled = ([label, cube]: (typeof versions)[number]): Cube =>
    cube.with({ dimensions: [{ name, labels: [label], alternatives: true }, ...cube.dimensions] });
  return merge(versions.map(labelled));
}

/** `variants(operand)`. As on a plain name, the `selectors` that follow it lift a page's focus from their dimensions. */
export function inEachVariant(
  call: Expression,
  selectors: readonly Selector[],
  scope: Scope,
  evaluate: (operand: Expression, scope: Scope) => Cube,
): Cube | undefined {
  if (!isVariantsCall(call)) return undefined;
  const focus = Object.fromEntries(
    Object.entries(scope.focus ?? {}).filter(([name]) => !selectors.some(({ dimension }) => dimension === name)),
  );
  const all = acrossVariants(call.operands[0], { ...scope, focus }, evaluate);
  return all && focus[VARIANT] !== undefined ? pick(all, VARIANT, focus[VARIANT]) : all;
}

export function acrossVariants(
  operand: Expression,
  scope: Scope,
  evaluate: (operand: Expression, scope: Scope) => Cube,
): Cube | undefined {
  const versions = scope.eachVariant?.((own) => evaluate(operand, { ...own, focus: scope.focus }));
  return versions && sideBySide(VARIANT, versions);
}
