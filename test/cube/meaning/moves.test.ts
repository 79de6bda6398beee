import { describe, expect, it } from 'vitest';
import { tidyCube } from '../../../src/cube/tidy.js';
import { grouped } from '../../../src/document/series/groups.js';
import { warningsOf } from '../../support/projection.js';
import { area, tinyRegions } from '../../support/regions.js';
import { tidy } from '../../support/tidy.js';

const regions = (name: string, data: string) =>
  `  ${name}: { step: regroup, data: ${data}, over: area, groups: { east: [north, south], rest: [west] } }\n`;
const moving = (options = 'moves: { area: moving }') =>
  tinyRegions(
    `${options}, to: 2022`,
    { 'moving.csv': tidy({ area, to_area: area }, () => 0.1) },
    regions('arrived', 'p.moves_in') +
      regions('left', 'p.moves_out') +
      regions('net', 'p.moves_in - p.moves_out') +
      '  filled: { step: interpolate, data: p.moves_in }\n' +
      '  bands: { step: regroup, data: p.moves_in, groups: [0-1, 2+] }\n',
  );
const WARNING = /added up over area, so they still count people who moved from one area to another inside/;

describe('moves between areas that are added together', () => {
  it.each([
    'arrived[area=east, year=2020]',
    'left[area=east, year=2020]',
    'p.moves_in[area=total, year=2020]',
    'p.moves_out[year=2020]',
    'sum(p.moves_in[area=north, south] over area)[year=2020]',
    'filled[year=2020]',
    'bands[year=2020]',
    '(arrived + left)[area=east, year=2020]',
    '(arrived - -left)[area=east, year=2020]',
    '(p.moves_in + p.immigration)[year=2020]',
    '1000 * sum(arrived[area=east, year=2020]) / sum(p.population[year=2020])',
    'arrived[area=east, year=2021] - arrived[area=east, year=2020]',
    'sum(p.moves_in[year=2020]) - sum(p.moves_out[year=2020, area=west])',
  ])('warns where %s is printed', (expression) => {
    const model = moving();
    model.number(expression);
    expect(warningsOf(model).join()).toMatch(WARNING);
  });

  it.each([
    'net[area=east, year=2020]',
    '(arrived - left)[area=east, year=2020]',
    '(-left + arrived)[area=east, year=2020]',
    '(arrived + -1 * left)[area=east, year=2020]',
    '(p.moves_in + p.immigration - p.deaths - p.moves_out)[year=2020]',
    'sum(p.moves_in[year=2020]) / 5 - sum(p.moves_out[year=2020]) / 5',
    'p.moves_in[area=north, year=total]',
    'bands[area=north, year=2020]',
    'max(sum(p.moves_in[year=2020] over sex, age) over area)',
    "as(sum(p.moves_in[year=2020]), 'number')",
  ])('says nothing of %s', (expression) => {
    const model = moving();
    model.number(expression);
    expect(warningsOf(model)).toEqual([]);
  });

  it('says nothing where nobody moves across that dimension', () => {
    const model = moving('moves: {}');
    model.number('arrived[area=east, year=2020]');
    expect(warningsOf(model)).toEqual([]);
  });

  it('warns of an export, and of the groups and totals of a table', () => {
    for (const show of [
      (model) => tidyCube(model.evaluate('arrived')),
      (model) => grouped(model.evaluate('p.moves_in'), 'area', [...area, 'total']),
      (model) => grouped(model.evaluate('p.moves_out'), 'area', [{ east: ['north', 'south'] }]),
    ]) {
      const model = moving();
      model.heeding(() => show(model));
      expect(warningsOf(model).join()).toMatch(WARNING);
    }
  });
});
