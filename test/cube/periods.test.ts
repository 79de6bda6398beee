import { expect, test } from 'vitest';
import { periodsOf } from '../../src/cube/periods.js';

test.each([
  ['2020 2021', [1, 1]],
  ['2020-2024', [5]],
  ['2020-2025', [5]],
  ['1999/00 2000/01', [1, 1]],
  ['2020/21 2022/23', [1, 1]],
  ['2020-2021 2022-2023', [2, 2]],
  ['2010-2014 2015-2019 2020-2021', [5, 5, 2]],
  ['2020-2023 2023-2026', [3, 3]],
  ['2000-2005 2006-2010', [6, 5]],
  ['2017-2019 2018-2020 2019-2021', [3, 3, 3]],
])('the periods %s last %j years', (labels, lengths) => {
  expect(periodsOf(labels.split(' ')).map(({ length }) => length)).toEqual(lengths);
});
