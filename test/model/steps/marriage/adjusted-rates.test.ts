import { expect, it } from 'vitest';
import { expectWithin, modelOf } from '../../../support/project.js';

const RATES = 'husband_age,wife_age,value\n20-29,20-29,0.1\n20-29,30-39,0.02\n30-39,20-29,0.05\n30-39,30-39,0\n';
const adjusted = (step: string, standard: string) =>
  modelOf(
    `inputs:
  rates: { file: rates.csv, kind: rate }
  standard: { file: standard.csv, kind: count }
outputs:
  x: { step: ${step}, rates: rates, standard: standard }`,
    { 'rates.csv': RATES, 'standard.csv': standard },
  ).number('x');

it('divides expected marriages by the geometric mean of the unmarried adults', () => {
  const ages = ['0-14', '15-19', '20-29', '30-39', '40+'];
  const rows = Object.entries({ male: [999, 50, 100, 400, 75], female: [999, 0, 900, 100, 600] }).flatMap(
    ([sex, counts]) =>
      ages.flatMap((age, index) => [`${sex},${age},single,${counts[index]}`, `${sex},${age},married,70`]),
  );
  const expected = (0.1 * 300 + 0.02 * 100 + 0.05 * 600) / Math.sqrt(625 * 1600);
  expectWithin(adjusted('adjusted-marriage-rate', `sex,age,status,value\n${rows.join('\n')}\n`), expected, 1e-12);
});

it('divides expected divorces by all couples', () => {
  const rows = ['20-29', '30-39', '40+'].flatMap((husband) =>
    ['20-29', '30-39'].map((wife) => `${husband},${wife},10`),
  );
  expectWithin(adjusted('adjusted-divorce-rate', `husband_age,wife_age,value\n${rows.join('\n')}\n`), 1.7 / 60, 1e-12);
});

it('refuses a standard in which the married may go by another name', () => {
  const standard = 'sex,age,status,value\nmale,20+,Now married,1\nfemale,20+,Now married,1\n';
  expect(() => adjusted('adjusted-marriage-rate', standard)).toThrow(/has the status "Now married"/);
});

it('leaves children out of "Under 20"', () => {
  const files = {
    'rates.csv': 'husband_age,wife_age,value\n0-19,0-19,0.1\n',
    'standard.csv': `sex,age,value\n${['male', 'female'].map((sex) => `${sex},0-14,900\n${sex},15-19,100\n${sex},20+,100\n`).join('')}`,
  };
  const yaml = `inputs:
  rates: { file: rates.csv, kind: rate }
  standard: { file: standard.csv, kind: count }
outputs:
  x: { step: adjusted-marriage-rate, rates: rates, standard: standard }`;
  expectWithin(modelOf(yaml, files).number('x'), 0.05, 1e-12);
});
