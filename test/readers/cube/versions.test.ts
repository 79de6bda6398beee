import { expect, it } from 'vitest';
import { roleOf } from '../../../src/cube/dimension.js';
import { readData, warningsOf } from '../../support/reading.js';

const BY_PERIOD = 'period,value\n2020-2024,40\n2025-2029,50\n';

it('warns of events by periods that are not read as years', () => {
  expect(JSON.stringify(warningsOf(BY_PERIOD, { kind: 'flow' }))).toContain('period is not read as years');
  expect(warningsOf(BY_PERIOD, { kind: 'flow', columns: { period: 'year' } })).toHaveLength(0);
  expect(warningsOf(BY_PERIOD, { kind: 'rate' })).toHaveLength(0);
});

it('never adds one edition to another', () => {
  const { cube } = readData('year,edition,value\n2030,old,10\n2030,new,11\n', { kind: 'count' });
  expect(roleOf(cube.dimension('edition'))).toBe('alternatives');
});
