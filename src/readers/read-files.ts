import type { Cell, Cube } from '../cube/cube.js';
import { at, fail, type Place } from '../diagnostics/problem.js';
import { assemble } from './cube/assemble.js';
import { finished } from './cube/finish.js';
import { withMultipliers } from './cube/multipliers.js';
import { placeOfValue } from './cube/places.js';
import { checkUnits, inBaseUnits, scaleIn, unitLabels } from './cube/units.js';
import type { Dialect } from './formats/format.js';
import { EARLIER_FORMATS, FORMATS } from './formats/index.js';
import { multiplierColumn } from './formats/multiplier-column.js';
import { unpacked } from './grid/archive.js';
import { rowText } from './grid/grid.js';
import { type DataFile, Reading, type ReadSettings } from './reading.js';
import { Labeller } from './spelling/labels.js';
import { agreed, EXPOSURE, type Stated, statedInTitles } from './stated.js';
import { columnsOf } from './table/columns.js';
import { filtersOf } from './table/filters.js';
import { type Layout, layoutOf, type Plan, planOf, type TableContext } from './table/layout.js';
import { readRows } from './table/rows.js';
import { survey } from './table/survey.js';
import { type FoundTable, tablesIn } from './tables.js';

export interface ReadResult extends Stated {
  cube: Cube;
  dialect: Dialect;
  /** The titles, and the headings of the values that were read. */
  words: string;
  /** What the file says that one unit of its values stands for, where the model is to apply that. */
  multiplier?: number;
  reading: Reading;
  /** The file and row of a value, given some or all of its labels. */
  placeOf(cell: Cell, value: number): Place | undefined;
}

interface PlannedTable {
  plan: Plan;
  dialect: Dialect;
  title: string;
}

const GENERAL_FORMATS: Readonly<Record<string, string>> = {
  ',': 'comma-separated text',
  ';': 'semicolon-separated text',
  '\t': 'tab-separated text',
  '|': 'bar-separated text',
  ' ': 'space-aligned text',
};

/** The files of one input with their tables found, and their rows not yet read. */
export interface OpenFiles {
  files: readonly DataFile[];
  reading: Reading;
  found: readonly [table: FoundTable, file: DataFile][];
}

export function openFiles(files: readonly DataFile[], settings: ReadSettings): OpenFiles {
  const reading = new Reading(settings);
  const found = files
    .flatMap((file) => at({ file: file.path }, () => unpacked(file, reading)))
    .flatMap((file) =>
      at({ file: file.path }, () => tablesIn(file, reading).map((table): [FoundTable, DataFile] => [table, file])),
    );
  return { files, reading, found };
}

function contextOf(reading: Reading): TableContext {
  return { reading, labeller: new Labeller(reading), filters: filtersOf(reading.settings) };
}

/** A trial on the first table, in two stages that can each fail: its format is recognised, and then it is planned. */
export function firstPlan({ found: [first], reading }: OpenFiles, names: ReadSettings['names']): () => Plan {
  const context = contextOf(new Reading({ ...reading.settings, names }));
  const planning = recognised(...first, context);
  return () => planning().plan;
}

/** Reads the files of one input as one cube in base units. `name` is the input's, which may say what its rates are. */
export function readFiles(files: readonly DataFile[], settings: ReadSettings = {}, name = ''): ReadResult {
  return readOpenFiles(openFiles(files, settings), settings, name);
}

export function readOpenFiles({ files, reading, found }: OpenFiles, settings: ReadSettings, name: string): ReadResult {
  reading.settings = settings;
  const context = contextOf(reading);
  const tables = found.map(([table, file]) => at({ file: file.path }, () => recognised(table, file, context)()));
  const [{ dialect, title }] = tables;
  return at(files.length === 1 ? { file: files[0].path } : undefined, () => {
    survey(
      tables.map(({ plan }) => plan),
      { ...dialect.defaults, ...settings },
      context,
    );
    const layouts = tables.map(({ plan }) => layoutOf(plan, context));
    const read = layouts
      .flatMap((layout, index) =>
        layout.values.length > 0
          ? [at({ file: layout.table.grid.file }, () => readRows(layout, context, tables[index].dialect))]
          : [],
      )
      .filter(({ lines }) => lines.length > 0);
    for (const filter of context.filters) filter.checkMet();
    if (read.length === 0)
      fail(context.filters.length > 0 ? 'no row is left after where and except' : 'there are no rows of data');
    const { blocks, common, isApplied } = withMultipliers(read, reading);
    const draft = assemble(blocks, reading);
    const whole = finished(draft, dialect, context);
    const headings = new Set(layouts[0].values.map(({ heading }) => heading));
    const words = [title, dialect.units, ...headings, ...unitLabels(draft.cube)].join(' ');
    const isWhole = isApplied || layouts[0].table.grid.showsScaled;
    const multiplier = isWhole
      ? undefined
      : (common ?? (whole.has('measure') && whole.labels('measure').length > 1 ? undefined : scaleIn(words)));
    const cube = inBaseUnits(whole, isApplied ? { per: settings.per } : settings);
    const placeOf = (cell: Cell, value: number): Place | undefined => placeOfValue(cube, draft.blocks, cell, value);
    checkUnits(whole, { words: `${name} ${words}`, multiplier, placeOf }, reading);
    // A date beside a flow may be the start of its year or the end.
    const date = settings.kind !== 'flow' && cube.has('year') ? context.labeller.dayOf(cube.labels('year')) : undefined;
    const stated = layouts.flatMap((layout, index) => statedOf(layout, tables[index].dialect, settings));
    return {
      cube,
      dialect,
      words,
      multiplier,
      reading,
      placeOf,
      ...agreed(
        stated.map((each) => (date ? { ...each, date } : each)),
        settings,
      ),
    };
  });
}

function recognised(
  { table: found, labels, dialect: given }: FoundTable,
  file: DataFile,
  context: TableContext,
): () => PlannedTable {
  const plainColumns = columnsOf(found);
  const title = found.titles.map(rowText).join('\n');
  const headings = plainColumns.map(({ parts }) => parts.at(-1) ?? '');
  const candidate = { table: found, columns: plainColumns, headings, title, file, reading: context.reading };
  const formats = context.reading.keepsEarlierNames ? EARLIER_FORMATS : FORMATS;
  const dialect = formats.reduce<Dialect | undefined>((known, format) => known ?? format(candidate), given) ?? {
    name: GENERAL_FORMATS[found.grid.delimiter ?? ''] ?? 'workbook',
  };
  const { table = found, columns = columnsOf(table), area } = dialect;
  // A pattern that spells out the country, as USA.?ltper_1x1.txt does, is about that country alone.
  const isAmongAreas = area !== undefined && file.foundBy !== undefined && !file.foundBy.includes(area);
  const implied = { ...dialect.labels, ...(isAmongAreas && { area }), ...labels, ...file.labels };
  return () => ({
    plan: planOf(table, columns, implied, context),
    dialect: { multiplier: multiplierColumn(plainColumns), ...dialect },
    title,
  });
}

function statedOf({ table, values }: Layout, dialect: Dialect, settings: ReadSettings): Stated[] {
  const inTitles = statedInTitles([...table.titles, ...table.header].map(rowText), settings);
  return values.map(
    (column) => dialect.states?.(column) ?? (/^exposures?$|person.?years/i.test(column.heading) ? EXPOSURE : inTitles),
  );
}
