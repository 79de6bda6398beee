import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openModel } from '../../src/model/open-model.js';
import { folderWith, modelOf, problemsOf, writeFiles } from '../support/project.js';

const people = 'sex,value\nmale,10\nfemale,12\n';
const base = `params:
  factor: 2
inputs:
  people: { file: people.csv, kind: count, scale: 1000 }
outputs:
  doubled:
    formula: people * $factor
  unrelated:
    formula: 1 + 1
`;
const mistakes = (yaml, files = {}) =>
  problemsOf(() => modelOf(yaml, files).evaluate('x')).map(
    ({ place, message, hint }) => `${place?.line}: ${message} | ${hint}`,
  );

describe('the graph', () => {
  test('runs only what is needed, and that once', () => {
    const ran = [];
    const model = openModel(
      folderWith({ 'model.yaml': base, 'people.csv': people }),
      {},
      { onRun: (name) => ran.push(name) },
    );
    expect([model.number('doubled'), model.number('doubled[sex=male]')]).toEqual([44_000, 20_000]);
    expect(ran.sort()).toEqual(['doubled', 'people']);
  });

  test('a key follows the data, the params and the formula, and nothing else', () => {
    const folder = folderWith({ 'model.yaml': base, 'people.csv': people });
    const key = (files = {}, set = {}) => (writeFiles(folder, files), openModel(folder, { set }).keyOf('doubled'));
    const first = key();
    expect(key({ 'model.yaml': `# a comment\n${base.replace('1 + 1', '3')}` })).toBe(first);
    const others = [
      key({}, { factor: 3 }),
      key({ 'people.csv': people.replace('10', '11') }),
      key({ 'model.yaml': base.replace('* $', '/ $') }),
    ];
    expect(new Set([first, ...others]).size).toBe(4);
  });
});

describe('extends', () => {
  const files = { 'old/model.yaml': base, 'old/people.csv': people, 'new/people.csv': 'sex,value\nmale,1\nfemale,2\n' };
  const extending = (rest) =>
    openModel(join(folderWith({ ...files, 'new/model.yaml': `extends: ../old/model.yaml\n${rest}` }), 'new'));

  test('a path is relative to the file that names it', () => {
    expect(extending('params: { factor: 3 }').number('doubled')).toBe(66_000);
    expect(extending('inputs: { people: { scale: 1 } }').number('doubled')).toBe(44);
  });

  test('an entry that says what it is starts afresh; any other keeps the inherited settings', () => {
    expect(extending('inputs: { people: { file: people.csv } }').number('people')).toBe(3000);
    expect(extending('inputs: { people: { file: people.csv, kind: count } }').number('people')).toBe(3);
    expect(extending('inputs: { people: { scale: null } }').number('people')).toBe(22);
  });

  test('a cycle is shown', () => {
    const found = mistakes('extends: other.yaml', { 'other.yaml': 'extends: model.yaml' });
    expect(found[0]).toMatch(/model\.yaml -> .*other\.yaml -> .*model\.yaml/);
  });
});

describe('--set', () => {
  const setUp = () =>
    folderWith({ 'r/model.yaml': base, 'r/people.csv': people, 'other.csv': 'sex,value\nmale,1\nfemale,2\n' });

  test('changes a param, a file relative to the working directory, or one setting', () => {
    const folder = setUp();
    const doubled = (set) => openModel(join(folder, 'r'), { set }).number('doubled');
    expect(doubled({ factor: '0.5' })).toBe(11_000);
    expect(doubled({ people: relative(process.cwd(), join(folder, 'other.csv')) })).toBe(6000);
    expect(doubled({ 'people.scale': '1' })).toBe(44);
  });

  test('refuses an unknown name and a value of the wrong type', () => {
    const refusal = (set) => problemsOf(() => openModel(join(setUp(), 'r'), { set }))[0];
    expect(refusal({ factr: '1' }).hint).toBe('did you mean "factor"?');
    expect(refusal({ factor: 'two' }).message).toMatch(/must be a number/);
  });
});

describe('mistakes', () => {
  test('all of a file are reported at once, each with its line and a hint', () => {
    expect(
      mistakes(`inputs:
  people: { file: people.csv, kind: cont }
outputs:
  a:
    step: compar
  b:
    formula: peple * 2
  c:
    step: values
    over: sex
    values: { male: 1 }
    knd: rate
  d:
    formula: $nothing
  e:
    fromula: 1
`),
    ).toEqual([
      expect.stringMatching(/^2: .*did you mean "count"/),
      expect.stringMatching(/^5: there is no step "compar" \| did you mean "compare"/),
      expect.stringMatching(/^12: .*no setting "knd" \| did you mean "kind"/),
      expect.stringMatching(/^15: .*did you mean "formula"/),
      expect.stringMatching(/^7: .*did you mean "people"/),
      expect.stringMatching(/^14: there is no param "nothing"/),
    ]);
  });

  test.each([
    ['outputs:\n  x: { formula: y }\n  y: { formula: x }', /^2: .*x -> y -> x/],
    ['outputs:\n  x: { formula: 1 }\n  x: { formula: 2 }', /^3: .*given once/],
    ['outputs:\n\tx: 1', /^2: .*indent with spaces/],
    ['output:\n  x: 1', /^1: .*did you mean "outputs"/],
    ['outputs:\n  my-rate: { formula: 1 }', /^2: .*a name has letters/],
    ['params: { p: 1 }\noutputs:\n  x: { formula: p }', /^3: .*a param is written \$p/],
    ['inputs:\n  x: { file: peple.csv, kind: count }', /^2: .*peple\.csv.*did you mean "people\.csv"/],
    ['outputs:\n  x:\n    step: compare\n    computed: 1\n    published: 1', /^2: .*needs "tolerance"/],
    ['outputs:\n  x: &loop { formula: *loop }', /^2: .*alias contains itself/],
    [
      `a: &a [1]\n${[...'bcdefghi'].map((key, index) => `${key}: &${key} [${Array(9).fill(`*${'abcdefgh'[index]}`)}]`).join('\n')}`,
      /limit is 1000 aliases/,
    ],
    [
      `outputs:\n  x: { formula: n0 }\n${Array.from({ length: 300 }, (_, n) => `  n${n}: { formula: ${n < 299 ? `n${n + 1}` : 1} }`).join('\n')}`,
      /chain of dependencies/,
    ],
  ])('refusal %#', (yaml, pattern) => expect(mistakes(yaml, { 'people.csv': people })[0]).toMatch(pattern));

  test('a model saved on Windows, with a mark or as UTF-16, reads the same', () => {
    const text = `\uFEFF${base.replaceAll('\n', '\r\n')}`;
    for (const encoding of ['utf8', 'utf16le'] as const) {
      expect(
        openModel(folderWith({ 'model.yaml': Buffer.from(text, encoding), 'people.csv': people })).number('doubled'),
      ).toBe(44_000);
    }
  });
});
