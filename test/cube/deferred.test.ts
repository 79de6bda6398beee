import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cellCount, Cube } from '../../src/cube/cube.js';
import { Blocks, DeferredCube } from '../../src/cube/deferred.js';
import { pick } from '../../src/cube/select.js';
import { sumPositions } from '../../src/cube/sum-positions.js';
import { range } from '../support/tidy.js';

function twins(lengths: number[], outerAxes: number) {
  const dimensions = lengths.map((length, axis) => ({ name: `d${axis}`, labels: range(1, length).map(String) }));
  const values = new Float64Array(cellCount(dimensions)).map((_, cell) => Math.sin(cell));
  const scratch = new Float64Array(cellCount(dimensions.slice(outerAxes)));
  const computed: number[] = [];
  const blocks = new Blocks(values.length / scratch.length, scratch.length, (index) => {
    computed.push(index);
    scratch.set(values.subarray(index * scratch.length, (index + 1) * scratch.length));
    return scratch;
  });
  return {
    stored: new Cube(dimensions, values, 'count'),
    deferred: new DeferredCube(dimensions, blocks, 'count'),
    computed,
  };
}

it('gives the sums of a stored cube, to the last digit, along any dimension', () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 });
  const groups = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(lengths, fc.nat(), fc.nat(), groups, (shape, outer, anyAxis, anyMembers) => {
      const { stored, deferred } = twins(shape, outer % (shape.length + 1));
      const axis = anyAxis % shape.length;
      const members = anyMembers.map((group) => group.map((position) => position % shape[axis]));
      const result = { name: `d${axis}`, labels: members.map((_, index) => `g${index}`) };
      expect(sumPositions(deferred, result, members)).toEqual(sumPositions(stored, result, members));
    }),
    { seed: 9, numRuns: 500 },
  );
});

it('works out only the blocks that are picked, and stores them all once they are read often', () => {
  const { stored, deferred, computed } = twins([3, 2], 1);
  pick(deferred.with({ kind: 'flow' }), 'd0', '2');
  expect(computed).toEqual([1]);
  for (let pass = 0; pass < 10; pass++) expect(pick(deferred, 'd1', 'total')).toEqual(pick(stored, 'd1', 'total'));
  expect(deferred.values).toEqual(stored.values);
  // Four passes, and one to store.
  expect(computed).toHaveLength(15);
});
