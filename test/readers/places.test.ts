import { expect, it } from 'vitest';
import { overlaps } from '../../src/readers/formats/coded-tables.js';
import { aggregateIn } from '../../src/readers/spelling/aggregates.js';

it.each([
  [['Aargau', 'Schweiz', 'Bern'], 'Schweiz'],
  [['Ohio', 'United States'], 'United States'],
  [['Aarhus', 'All Denmark'], 'All Denmark'],
  [['Ain', 'France entière'], 'France entière'],
  [['Spain', 'European Union - 27 countries'], 'European Union - 27 countries'],
  [['Switzerland', 'United States', 'Canada'], undefined],
  [['New England', 'New London'], undefined],
])('finds the whole among %j', (labels, whole) => {
  expect(aggregateIn({ name: 'area', labels })).toBe(whole);
});

it.each([
  ['EU27_2020 AT', true],
  ['EU AT', true],
  ['EA19 AT', true],
  ['FR FX', true],
  ['AUS 1 2', true],
  ['AUS AUT', false],
  ['FR DE WS', false],
])('knows whether the codes %s overlap', (codes, expected) => {
  expect(overlaps({ name: 'area', labels: codes.split(' ') })).toBe(expected);
});
