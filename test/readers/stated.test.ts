import { describe, expect, it } from 'vitest';
import type { ReadSettings } from '../../src/readers/reading.js';
import { readData } from '../support/reading.js';

function statedBy(text: string, settings: ReadSettings, path?: string) {
  const { date, years, unit } = readData(text, settings, path);
  return [date, years, unit].filter(Boolean).join(' ');
}

describe('the date that a file states', () => {
  it.each([
    ['age,31.12.2020,31.12.2021\n0,1,2\n', '12-31'],
    ['date,n\n30 June 2016,1\n30 June 2017,2\n', '06-30'],
    ['date,n\n"July 1, 2016",1\n', '07-01'],
    ['date,n\n2016-04-01,1\n', '04-01'],
    ['date,n\n01/07/2016,1\n', ''],
    ['date,n\n2010-04-01,1\n2011-07-01,2\n', ''],
    ['year,n\n2016,1\n', ''],
    ['year,n\n2016-2020,1\n', ''],
    ['Population on 1 January\n\nyear,n\n2016,1\n', '01-01'],
    ['Population\nReleased 1 July 2020\n\nyear,n\n2016,1\n', ''],
  ])('is read from %j', (text, date) => expect(statedBy(text, { kind: 'count' })).toBe(date));

  it('moves with the label under year_end: next', () => {
    expect(statedBy('age,31.12.2020\n0,1\n', { kind: 'count', year_end: 'next' })).toBe('01-01');
  });

  it('ends the years of a flow only where the file says so', () => {
    expect(statedBy('Births, year ended 30 June\n\nyear,n\n2016,1\n', { kind: 'flow' })).toBe('06-30 ending');
    expect(statedBy('date,n\n30 June 2016,1\n', { kind: 'flow' })).toBe('');
  });

  it("follows the series of the Census Bureau's estimates", () => {
    const text = 'SUMLEV,STNAME,CTYNAME,ESTIMATESBASE2020,POPESTIMATE2021,BIRTHS2021\n050,S,A County,10,11,1\n';
    expect(statedBy(text, { kind: 'count', value: 'population' })).toBe('07-01 people');
    expect(statedBy(text, { kind: 'count', value: 'base' })).toBe('04-01 people');
    expect(statedBy(text, { kind: 'flow', value: 'births' })).toBe('07-01 ending');
    expect(statedBy(text, { kind: 'count' })).toBe('');
  });

  it('is 1 January for the people and events of the HMD, and none for exposures, which are person-years', () => {
    const text = 'Year  Age  Female  Male  Total\n2000  0  1.0  2.0  3.0\n';
    expect(statedBy(text, { kind: 'count' }, 'USA.Population.txt')).toBe('01-01 people');
    expect(statedBy(text, { kind: 'flow' }, 'USA.Deaths_1x1.txt')).toBe('01-01');
    expect(statedBy(text, { kind: 'count' }, 'USA.Exposures_1x1.txt')).toBe('person-years');
  });
});
