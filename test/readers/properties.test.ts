import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAge } from '../../src/cube/ages.js';
import { type Cell, Cube } from '../../src/cube/cube.js';
import { CohortpressError } from '../../src/diagnostics/problem.js';
import { readAge } from '../../src/readers/spelling/ages.js';
import { readNumber } from '../../src/readers/spelling/numbers.js';
import { modelOf } from '../support/project.js';
import { readData, workbookOf } from '../support/reading.js';
import { range } from '../support/tidy.js';

const runs = (numRuns: number) => ({ seed: 112, numRuns: Number(process.env.COHORTPRESS_RUNS ?? numRuns) });

const AGE_SPELLINGS: ((from: number, to: number) => string)[] = [
  (from, to) => (to === Infinity ? `${from}+` : from === to ? `${from}` : `${from}-${to}`),
  (from, to) =>
    to === Infinity
      ? `${from} and over`
      : from === 0
        ? `Under ${to + 1} years`
        : from === to
          ? `${from} years`
          : `${from} to ${to} years`,
  (from, to) =>
    to === Infinity ? `Y_GE${from}` : from === 0 ? `Y_LT${to + 1}` : from === to ? `Y${from}` : `Y${from}-${to}`,
];
const SEX_SPELLINGS = [
  ['male', 'female'],
  ['M', 'F'],
  ['Men', 'Women'],
  ['MALES', 'FEMALES'],
];

const cubes = fc
  .record({
    years: fc.integer({ min: 2, max: 4 }),
    ages: fc.integer({ min: 2, max: 5 }),
    width: fc.constantFrom(1, 5),
    areas: fc.boolean(),
  })
  .chain(({ years, ages, width, areas }) => {
    const dimensions = [
      ...(areas ? [{ name: 'area', labels: ['North', 'Côte Sud'] }] : []),
      { name: 'year', labels: range(2020, 2019 + years).map(String) },
      { name: 'sex', labels: ['male', 'female'] },
      {
        name: 'age',
        labels: range(0, ages - 1).map((at) =>
          AGE_SPELLINGS[0](at * width, at === ages - 1 ? Infinity : (at + 1) * width - 1),
        ),
      },
    ];
    const length = (areas ? 2 : 1) * years * 2 * ages;
    const value = fc.oneof(
      { weight: 9, arbitrary: fc.integer({ min: -99_999, max: 999_999_999 }).map((cents) => cents / 100) },
      fc.integer({ min: 0, max: 2030 }),
      fc.constant(NaN),
    );
    // The last value proves the decimal mark, without which some files are rightly refused.
    return fc
      .array(value, { minLength: length - 1, maxLength: length - 1 })
      .map((values) => new Cube(dimensions, Float64Array.from([...values, 0.25]), 'number'));
  });

const styles = fc.record({
  order: fc.shuffledSubarray(['area', 'year', 'sex', 'age'], { minLength: 4 }),
  across: fc.shuffledSubarray(['year', 'sex', 'age'], { maxLength: 2 }),
  container: fc.constantFrom(',', ';', '\t', 'aligned', 'xlsx'),
  marks: fc.constantFrom(['.', ''], ['.', ','], [',', ''], [',', '.'], [',', '\u00A0']),
  missing: fc.constantFrom('', '..', ':', 'NA'),
  age: fc.constantFrom(...AGE_SPELLINGS),
  sex: fc.constantFrom(...SEX_SPELLINGS),
  date: fc.constantFrom('', '-01-01'),
  repeatsLabels: fc.boolean(),
  title: fc.constantFrom([], ['Table 2: Population'], ['Population by age, sex and year, 2020', '']),
  notes: fc.constantFrom([], ['', 'Source: Office, 2024'], ['1) Provisional figures']),
  ending: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf8', 'utf16le', 'latin1', 'gzip'),
});
type Style = typeof styles extends fc.Arbitrary<infer Value> ? Value : never;

function rowsOf(cube: Cube, style: Style) {
  const down = style.order.filter((name) => cube.has(name) && !style.across.includes(name));
  const cross = (names: string[]) =>
    names.reduce<Cell[]>(
      (cells, name) => cells.flatMap((cell) => cube.labels(name).map((label) => ({ ...cell, [name]: label }))),
      [{}],
    );
  const spell = (name: string, label: string) => {
    if (name === 'age') return style.age(parseAge(label)!.start, parseAge(label)!.end - 1);
    return name === 'sex' ? style.sex[Number(label === 'female')] : name === 'year' ? label + style.date : label;
  };
  // Outer labels may be written only where they change.
  const written = (names: string[], cells: Cell[], at: number, level: number) => {
    const isSame = at > 0 && names.slice(0, level + 1).every((name) => cells[at][name] === cells[at - 1][name]);
    return isSame && !style.repeatsLabels ? '' : spell(names[level], cells[at][names[level]]);
  };
  const number = (value: number) => {
    if (Number.isNaN(value)) return style.missing;
    const [whole, fraction] = String(value).split('.');
    const text = whole.replace(/\B(?=(\d{3})+$)/g, style.marks[1]) + (fraction ? style.marks[0] + fraction : '');
    return style.container === 'xlsx' ? value : text;
  };
  const [rows, columns] = [cross(down), cross(style.across)];
  const header = style.across.map((_, level) => [
    ...down.map((name) => (level === style.across.length - 1 ? name : '')),
    ...columns.map((_, at) => written(style.across, columns, at, level)),
  ]);
  return [
    ...(header.length > 0 ? header : [[...down, 'value']]),
    ...rows.map((row, at) => [
      ...down.map((_, level) => written(down, rows, at, level)),
      ...columns.map((column) => number(cube.get({ ...row, ...column }))),
    ]),
  ];
}

function fileOf(cube: Cube, style: Style) {
  const { container, title, notes } = style;
  const rows = rowsOf(cube, style);
  if (container === 'xlsx')
    return workbookOf({ Data: [...title.map((text) => [text]), ...rows, ...notes.map((text) => [text])] });
  const field = (text: string) =>
    container === 'aligned' ? text.padStart(18) : text.includes(container) ? `"${text}"` : text;
  const table = rows.map((row) =>
    row
      .map(String)
      .map(field)
      .join(container === 'aligned' ? '' : container),
  );
  const text = [...title, ...table, ...notes].join(style.ending);
  return style.encoding === 'gzip'
    ? gzipSync(text)
    : Buffer.from(style.encoding === 'utf16le' ? `\uFEFF${text}` : text, style.encoding);
}

test('a cube written in any layout is read back equal', () => {
  fc.assert(
    fc.property(cubes, styles, (cube, style) => {
      const file = fileOf(cube, style);
      const shown = String(
        fileOf(cube, {
          ...style,
          container: style.container.replace('xlsx', '\t') as '\t',
          encoding: 'utf8',
          ending: '\n',
        }),
      );
      try {
        expect(readData(file).cube).toEqual(cube);
      } catch (error) {
        throw new Error(`${style.container}\n${shown}\n${String(error)}`, { cause: error });
      }
    }),
    runs(400),
  );
});

const soupOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(''));

/** Runs `work`, which may refuse only with problems that say where they are. */
function valueOrLocatedError(work: () => unknown, needsLine = false) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof CohortpressError)) throw error;
    for (const { place } of error.problems) expect(needsLine ? place?.line : place?.file).toBeTruthy();
  }
}

test('any text is an age that cubes understand, or an error at its line', () => {
  const ages = soupOf(
    '0',
    '1',
    '5',
    '85',
    '999',
    '-',
    '+',
    ' ',
    ' to ',
    'under ',
    ' years',
    ' and over',
    'Y',
    '_GE',
    '<',
    '.',
    'Sep',
    '*',
    '–',
  );
  fc.assert(
    fc.property(fc.oneof(ages, fc.string({ unit: 'grapheme' })), (text) => {
      const label = readAge(text);
      if (label && label !== 'total' && label !== 'unknown') expect(parseAge(label)).toBeDefined();
      valueOrLocatedError(() => readData(`age,value\n140,1\n"${text.replaceAll('"', '""')}",1\n`), true);
    }),
    runs(1500),
  );
});

test('any text is a finite number with the digits that it was written with, or no number', () => {
  const numbers = soupOf('0', '1', '23', '456', '.', ',', ' ', '-', '−', '%', 'e', 'E+', 'p', '*', "'", '(', ')', '$');
  fc.assert(
    fc.property(fc.oneof(numbers, fc.string()), fc.constantFrom('point', 'comma'), (text, mark) => {
      const value = readNumber(text, mark);
      if (value !== undefined) expect(Number.isFinite(value)).toBe(true);
      if (mark === 'point' && /^-?\d+\.?\d*$/.test(text)) expect(value).toBe(Number(text) + 0);
      valueOrLocatedError(() => readData(`age;value\n0;1\n1;2\n2;"${text.replaceAll('"', '""')}"\n`), true);
    }),
    runs(1500),
  );
});

test('any expression is a value or an error at its place in the model', () => {
  const expressions = soupOf(
    'x',
    'sum',
    '$p',
    '1',
    '2.5',
    '(',
    ')',
    '[',
    ']',
    'age',
    '=',
    '..',
    '0-4',
    '+',
    '-',
    '*',
    '/',
    '^',
    ',',
    ' over ',
    '"',
    ' ',
    '<',
  );
  fc.assert(
    fc.property(expressions, (text) => {
      const yaml = `params: { p: 1 }\noutputs:\n  x: { formula: '2' }\n  y: { formula: ${JSON.stringify(text)} }`;
      valueOrLocatedError(() => modelOf(yaml).evaluate('y'), true);
    }),
    runs(300),
  );
});

test('damaged aligned text, CSV or XML is a cube or an error in that file', () => {
  const samples = [
    'Title\n\n                 2020\nAge group     Male  Female\n0 to 4        1.5      20\n5 and over     30       .\n',
    'Year   Age   Female   Male   Total\n2000   109   1.00   2.00   3.00\n2000   110+   .   1.00   .\n',
    'Notes\tYear\tYear Code\tDeaths\n\t"2000"\t"2000"\t5\nTotal\t\t\t5\n"---"\n',
    'sex;age;2020;2021\nM;0-4;1,5;2\n;5+;3;4\nF;0-4;5;6\n;5+;7;8\n',
    '<XTbML><Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData><Values><Axis><Y t="5">0.1</Y></Axis></Values></Table></XTbML>',
  ];
  const edits = fc.array(
    fc.tuple(fc.nat(200), fc.nat(12), fc.constantFrom('', ' ', '   ', '\n', '\t', '"', ',', ';', '7', 'x', '.')),
    { maxLength: 5 },
  );
  fc.assert(
    fc.property(fc.constantFrom(...samples), edits, (sample, changes) => {
      const text = changes.reduce(
        (rest, [at, cut, put]) => rest.slice(0, at % sample.length) + put + rest.slice((at % sample.length) + cut),
        sample,
      );
      valueOrLocatedError(() => readData(text, { kind: 'count' }));
    }),
    runs(2500),
  );
});
