import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planPages } from '../../src/writers/pdf/page-plan.js';
import type { Piece } from '../../src/writers/pdf/piece.js';

const block = fc.record({
  type: fc.constantFrom('heading', 'text', 'chart', 'table'),
  height: fc.integer({ min: 10, max: 1500 }),
  isMovable: fc.boolean(),
  opensPage: fc.nat(15).map((number) => number === 0),
});

test('any report is planned with each block once, exhibits in order, and none beyond the next section', () => {
  fc.assert(
    fc.property(fc.array(block, { minLength: 1, maxLength: 60, size: 'max' }), (blocks) => {
      let section = 0;
      const pieces = blocks.map(({ type, height, isMovable, opensPage }): Piece => {
        const [isHeading, isExhibit] = [type === 'heading', type === 'chart' || type === 'table'];
        const rows = type === 'table' ? { count: Math.ceil(height / 14), height: 12, size: 9, notes: 0 } : undefined;
        const heights = [isHeading ? 20 : height];
        return {
          size: { heights, above: 20, below: 20, footnotes: 0, scalable: isExhibit ? 0.8 * height : 0, rows },
          ...{ kind: isExhibit ? 'exhibit' : 'text', page: 640, opensPage: opensPage && !isExhibit },
          ...{ isKept: isHeading, level: isHeading ? 0 : undefined, section: isHeading ? ++section : section },
          ...{ isMovable: isExhibit && isMovable, isBarrier: false, prefersTop: false, smallest: 0.85 },
        };
      });
      const order = planPages(pieces, 13).map(({ index }) => index);
      for (const kind of ['exhibit', 'text'])
        expect(order.filter((at) => pieces[at].kind === kind)).toEqual(
          [...pieces.keys()].filter((at) => pieces[at].kind === kind),
        );
      let reached = 0;
      for (const at of order) {
        reached = Math.max(reached, pieces[at].section);
        expect(reached - pieces[at].section).toBeLessThan(2);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
