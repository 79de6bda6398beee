import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatNumber, type NumberFormat, scaled, unitOf } from '../../src/document/number-format.js';
import { sizeOfUnit } from '../../src/document/units.js';

it.each<[number, NumberFormat, string, string]>([
  [-0.04, { decimals: 1 }, '0.0', '0.0'],
  [2.5, { decimals: 0 }, '3', '3'],
  [-2.5, { decimals: 0 }, '−3', '-3'],
  [1.005, { decimals: 2 }, '1.01', '1.01'],
  [0.285, { scale: 'percent', decimals: 0 }, '29', '29'],
  [1_250_000, { scale: 'million', decimals: 1 }, '1.3', '1.3'],
  [123_500, { decimals: -3 }, '124,000', '124000'],
  [0.004, { decimals: 1, sign: true }, '0.0', '0.0'],
  [-5, { prefix: '$' }, '−$5', '-5'],
  [2034, { grouping: false }, '2034', '2034'],
  [0.012345, {}, '0.0123', '0.0123'],
  [1e21, {}, '1,000,000,000,000,000,000,000', '1000000000000000000000'],
  [1234.1, { decimals: 15 }, '1,234.100000000000000', '1234.100000000000000'],
])('prints %d with %j as %s', (value, format, text, plain) => {
  expect(formatNumber(value, format, 'en')).toEqual({ text, plain });
});

it('gives readers and CSV the same digits', () => {
  const values = fc.double({ min: -1e18, max: 1e18, noNaN: true });
  fc.assert(
    fc.property(values, fc.integer({ min: -3, max: 15 }), (value, decimals) => {
      const { text, plain } = formatNumber(value, { decimals }, 'en');
      expect(text).toBe(formatNumber(value, { decimals }, 'en-CA').text);
      expect(text.replaceAll(',', '').replace('−', '-')).toBe(plain);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('rounds any decimal of up to fifteen digits as a person would', () => {
  const digits = fc.bigInt({ min: 0n, max: 10n ** 15n - 1n });
  fc.assert(
    fc.property(digits, fc.integer({ min: 1, max: 9 }), fc.integer({ min: 0, max: 6 }), (whole, dropped, decimals) => {
      const unit = 10n ** BigInt(dropped);
      const { plain } = formatNumber(Number(`${whole}e-${dropped + decimals}`), { decimals }, 'en');
      expect(BigInt(plain.replace('.', ''))).toBe((whole + unit / 2n) / unit);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it.each<NumberFormat>([{}, { scale: 'million' }, { scale: 'percent' }, { per: 1000 }, { scale: 250, per: 100 }])(
  'knows the size of the unit that it names for %j',
  (format) => expect(scaled(sizeOfUnit(unitOf(format)), format)).toBeCloseTo(1, 12),
);
