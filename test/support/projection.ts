import fc from 'fast-check';
import { expect } from 'vitest';
import type { Model } from '../../src/model/model.js';
import { singleAgesTo } from './mortality.js';
import { type Files, modelOf } from './project.js';
import { tidy } from './tidy.js';

export const sex = ['male', 'female'];
export const AGES = singleAgesTo(3);

export const warningsOf = (model: Model) => model.warnings().map(({ message }) => message);

/** Asserts that two expressions agree in every cell. */
export function expectSame(model: Model, left: string, right: string | number, tolerance = 1e-7) {
  expect(model.number(`max(abs((${left}) - (${right})))`), `${left} against ${right}`).toBeLessThanOrEqual(tolerance);
}

/** An endless supply of numbers from 0 to 1, many of them at the ends. */
export const fractions = fc
  .array(fc.oneof({ arbitrary: fc.integer({ min: 0, max: 1000 }), weight: 5 }, fc.constantFrom(0, 0, 1000)), {
    minLength: 101,
    maxLength: 101,
  })
  .map((pool) => {
    let index = 0;
    return () => pool[index++ % pool.length] / 1000;
  });

const KINDS = { start: 'count', q: 'probability', fertility: 'rate', migrants: 'flow', entrants: 'count' };

/**
 * A projection `p` from 2020 of creatures who are old at 3. With q = 0.2 at every age, L(x+1)/L(x) is 0.8, and
 * L(0)/l(0) is 0.9. Files are inputs named after them, and are rates unless listed above.
 */
export function tinyProjection(options: string, files: Files = {}, outputs = '') {
  const all = {
    'start.csv': tidy({ sex, age: AGES }, ({ age }) => 100 * (1 + parseInt(age))),
    'q.csv': tidy({ age: AGES }, () => 0.2),
    'fertility.csv': 'age,value\n1,0.5\n',
    ...files,
  };
  const inputs = Object.keys(all).map((file) => {
    const name = file.replace('.csv', '');
    return `  ${name}: { file: ${file}, kind: ${KINDS[name] ?? 'rate'} }`;
  });
  return modelOf(
    `inputs:
${inputs.join('\n')}
outputs:
  life: { step: life-table, probabilities: q, ax: '0.5 + 0 * q[age=0..2]' }
  p: { step: project, start: start, from: 2020, life_table: life, ${options} }
${outputs}`,
    all,
  );
}
