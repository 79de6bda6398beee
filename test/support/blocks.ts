import type { ChartNode } from '../../src/document/chart/chart-node.js';
import type { TableNode } from '../../src/document/table/table-node.js';
import type { Files } from './project.js';
import { compose, mistakesIn } from './report.js';
import { tidy } from './tidy.js';

const AGES = ['0-19', '20-64', '65-84', '85+'];
const SCENARIO_FACTORS: Record<string, number> = { low: 2, high: 3 };

/** Males in 2020 number 100, 300, 80 and 20 by age, and females twice that. Each decade adds a tenth of it. */
const people = ({ year, sex, age }: Record<string, string>) =>
  ([100, 300, 80, 20][AGES.indexOf(age)] * (sex === 'female' ? 2 : 1) * (10 + (Number(year) - 2020) / 10)) / 10;

/** Made-up figures, small enough to work out by hand. */
export const BLOCK_MODEL = {
  'model.yaml': `params: { base: 2020, shown: [2030, 2040] }
inputs:
  people: { file: people.csv, kind: count }
  future: { file: future.csv, kind: count }
  deaths: { file: deaths.csv, kind: flow }
  other: { file: other.csv, kind: count }
outputs:
  rates: { formula: deaths / people }
  check: { step: compare, computed: people * 1.01, published: people, tolerance: 0.005, relative: true, known_miss: on purpose }
`,
  'people.csv': tidy({ year: [2020, 2030, 2040], sex: ['male', 'female'], age: AGES }, people),
  'future.csv': tidy(
    { scenario: ['low', 'high'], year: [2050, 2060], sex: ['male', 'female'], age: AGES },
    (cell) => people(cell) * SCENARIO_FACTORS[cell.scenario],
  ),
  'deaths.csv': tidy(
    { year: [2020, 2030, 2040], sex: ['male', 'female'], age: AGES },
    ({ age }) => [1, 3, 4, 5][AGES.indexOf(age)],
  ),
  'other.csv': 'area,value\nNorth,1\n',
};

export interface BlockOptions {
  /** The input `other`, a count. */
  other?: string;
  front?: string;
  files?: Files;
}

function reportWith(
  type: string,
  head: string,
  body: string,
  { other, front, files }: BlockOptions = {},
): [string, Files] {
  const template = `---\ntitle: T\n${front ?? 'lang: en'}\n---\n\`\`\`${type}\n${head}\n${body.trim()}\n\`\`\`\n`;
  return [template, { ...BLOCK_MODEL, ...(other && { 'other.csv': other }), ...files }];
}

const tableReport = (body: string, options?: BlockOptions) => reportWith('table', 'id: t\ncaption: C', body, options);
export const chartReport = (body: string, options?: BlockOptions) =>
  reportWith('chart', 'id: c\ncaption: C\nalt: A', body, options);

export const table = async (body: string, options?: BlockOptions): Promise<TableNode> =>
  (await compose(...tableReport(body, options))).tables[0];
export const chart = async (body: string, options?: BlockOptions): Promise<ChartNode> =>
  (await compose(...chartReport(body, options))).charts[0];

/** The first mistake, as `LINE: message (hint)`, with lines counted from the start of `body`. */
async function firstMistake(report: [string, Files], linesBefore: number) {
  const [first] = await mistakesIn(...report);
  return first.replace(/^report\.md:(\d+)/, (_, line) => String(line - linesBefore));
}

export const tableMistake = (body: string, options?: BlockOptions) => firstMistake(tableReport(body, options), 7);
export const chartMistake = (body: string, options?: BlockOptions) => firstMistake(chartReport(body, options), 8);

/** The body as printed: `# group`, then `labels | cells`. */
export function printed({ groups }: TableNode) {
  const marked = ({ text, marks }: { text: string; marks?: string[] }) => text + (marks ? `^${marks.join('')}` : '');
  return groups.flatMap(({ label, rows }) => [
    ...(label ? [`# ${marked(label)}`] : []),
    ...rows.map(({ stub, cells }) => `${stub.map(marked).join(', ')} | ${cells.map(marked).join(' ')}`),
  ]);
}

/** Each row of the header, with `*n` after a cell that spans n columns. */
export function headerOf({ header }: TableNode) {
  return header.map((cells) =>
    cells.map(({ text, columnSpan }) => text + (columnSpan > 1 ? `*${columnSpan}` : '')).join(' | '),
  );
}
