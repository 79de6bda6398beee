import * as z from 'zod';
import { Cube } from '../../../cube/cube.js';
import { sortLabels } from '../../../cube/dimension.js';
import { KINDS } from '../../../cube/kind.js';
import { fail } from '../../../diagnostics/problem.js';
import { builtInStep } from '../../step.js';
import { isRecord } from '../../yaml-source.js';

export const values = builtInStep({
  name: 'values',
  summary: 'A few assumptions written in the model itself.',
  method:
    'With `over: [scenario, year]`, write `values: { low: { 2030: 1.6, 2050: 1.4 }, high: { 2030: 1.9, 2050: 2.1 } }`. A cell that is left out is missing.',
  options: {
    over: z
      .union([z.string(), z.array(z.string()).min(1)])
      .describe('The dimension, or the dimensions from the outermost in.'),
    values: z.record(z.string(), z.unknown()).describe('A number for each label, nested once for each dimension.'),
    kind: z.enum(KINDS).default('number').describe('What the values are.'),
  },
  run(options, context) {
    const names = [options.over].flat();
    const labels = names.map(() => new Set<string>());
    const collect = (level: unknown, trail: string[]): void => {
      const where = ['values', ...trail].join('.');
      if (trail.length === names.length) {
        if (typeof level !== 'number') fail(`${where} must be a number, not ${JSON.stringify(level)}`);
        return;
      }
      if (!isRecord(level) || Object.keys(level).length === 0)
        fail(`${where} must give a value for each ${names[trail.length]}`);
      for (const [label, inner] of Object.entries(level)) {
        labels[trail.length].add(label);
        collect(inner, [...trail, label]);
      }
    };
    context.about('values', () => collect(options.values, []));
    const dimensions = names.map((name, axis) => ({ name, labels: sortLabels(name, [...labels[axis]]) }));
    const cube = Cube.from(dimensions, options.kind, (cell) =>
      Number(names.reduce<unknown>((level, name) => (isRecord(level) ? level[cell[name]] : undefined), options.values)),
    );
    return cube.with({ timeless: true });
  },
});
