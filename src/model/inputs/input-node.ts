import { dirname, isAbsolute } from 'node:path';
import { portableName, resolveWritten } from '../../diagnostics/paths.js';
import { amending, fail, type Problem, ProblemList } from '../../diagnostics/problem.js';
import { type Renaming, renamingOf } from '../../readers/earlier/renaming.js';
import { type OpenFiles, openFiles, readOpenFiles, type ReadResult } from '../../readers/read-files.js';
import { type DataFile, listOf, type ReadSettings } from '../../readers/reading.js';
import { type Cache, hashBytes, hashOf } from '../graph/cache.js';
import { type Entry, folderOf, type ModelDefinition } from '../definition/definition.js';
import { usesEarlierNames } from './earlier-names.js';
import { listFiles, readDataFile } from './input-files.js';
import { inputSchema } from './input-schema.js';
import { checkDownloaded, checkPinned, pinOf } from './pins.js';
import type { ModelNode, SourceFile } from '../graph/node.js';
import { expandParams, leadingParam, namesList, paramNamed, substituteParams } from '../definition/params.js';
import { validate } from '../definition/validate.js';
import { declared } from '../definition/dimensions.js';

/** One entry of `file`, with its params filled in. */
interface Location {
  base: string;
  pattern: string;
  /** What outputs call a file found there. */
  nameOf(path: string): string;
}

export function inputNode(name: string, entry: Entry, definition: ModelDefinition): ModelNode {
  const source = substituteParams(entry, definition, ['file', 'url', 'source', 'description']);
  const input = validate(inputSchema, source, `the input "${name}"`);
  const place = entry.placeOf(['file']);
  const pin = pinOf(name, entry, definition);
  const listed = listOf(input.file).map((written) => locate(written, entry, definition));
  const hasListParam = listOf(input.file).some((written) => namesList(written, definition));
  // A list param may hold a file that is also named on its own.
  const locations = hasListParam
    ? [...new Map(listed.flat().map((location) => [location.pattern, location])).values()]
    : listed.flat();
  const withSource = (problem: Problem): Problem =>
    input.source && problem.unreadable && !pin?.url
      ? { ...problem, hint: `where to get it: ${input.source}` }
      : problem;

  const load = ({ base, pattern, nameOf }: Location): (DataFile & SourceFile)[] => {
    const { files } = listFiles(base, pattern);
    const unreadable = resolveWritten(base, pattern);
    if (files.length === 0) fail(`no data file is found at ${unreadable}`, { place, unreadable });
    return files.map((file) => {
      checkDownloaded(file.path, definition, place);
      const bytes = readDataFile(file.path, place);
      if (pin) checkPinned(pin, bytes, definition);
      // Files listed one by one may each be a country, as those of a pattern may.
      const foundBy = hasListParam ? '' : (file.foundBy ?? (locations.length > 1 ? '' : undefined));
      return { ...file, foundBy, bytes, name: nameOf(file.path), hash: hashBytes(bytes) };
    });
  };
  // Kept from hashing to parsing, so that a file saved in between cannot be cached under the old content's key.
  let loaded: (DataFile & SourceFile)[] | undefined;
  const contents = (): (DataFile & SourceFile)[] => (loaded ??= amending(() => locations.flatMap(load), withSource));
  // Kept from choosing the names to reading the rows, so that a workbook is parsed once.
  let opened: OpenFiles | undefined;
  const open = (): OpenFiles => (opened ??= openFiles(contents(), input));
  let names: ReadSettings['names'] = input.names;
  const chooseNames = (cache?: Cache): ReadSettings['names'] => {
    if (names) return names;
    const key = `renaming-${hashOf(
      input,
      contents().map(({ path, hash }) => [path, hash]),
    )}`;
    const known = cache?.get<Renaming>(key);
    // A file that cannot be opened is reported when it is read.
    const renaming = known ?? new ProblemList().attempt(() => renamingOf(open()));
    if (renaming && !known) cache?.set(key, renaming);
    return (names = renaming && usesEarlierNames(name, input, renaming, definition) ? 'earlier' : 'current');
  };
  const read = (): ReadResult => {
    const [settings, files] = [{ ...input, names: chooseNames() }, open()];
    opened = undefined;
    return readOpenFiles(files, settings, `${name} ${input.description ?? ''}`);
  };
  return {
    name,
    step: 'input',
    place: entry.placeOf([]),
    settings: input,
    expressions: [],
    files: () => contents().map(({ path, name: shown, hash }) => ({ path, name: shown, hash })),
    folders: () => locations.flatMap(({ base, pattern }) => listFiles(base, pattern).folders),
    placeOf: (cell, value) => read().placeOf(cell, value),
    alsoDependsOn: (model) => chooseNames(model.effects.cache),
    compute(_, remarks) {
      const { cube, reading, dialect, ...stated } = read();
      remarks.warnings.push(...reading.warnings);
      const unread = locations.flatMap(({ base, pattern }) => listFiles(base, pattern).inOtherCase ?? []);
      for (const path of unread.filter((each) => !contents().some((file) => file.path === each)))
        remarks.warnings.push({
          message: `${path} is not read, since its letter case differs from that of the pattern`,
          hint: 'rename the file, or list it beside the pattern',
        });
      const picked = dialect.isOfWomen && cube.kind === 'rate' ? { sex: 'female' } : undefined;
      const { date = stated.date, years = stated.years, unit = stated.unit } = input;
      return declared(cube, definition.dimensions, !input.alternatives).with({
        timeless: true,
        meaning: { date, years, unit, picked, lacksRoutes: cube.meaning.lacksRoutes },
      });
    },
  };
}

export function locate(written: string, entry: Entry, definition: ModelDefinition, setting = 'file'): Location[] {
  const param = leadingParam(written);
  const base = param ? paramNamed(definition, param.name).folder : folderOf(entry, setting);
  const nameOf = (path: string): string => {
    if (param) {
      const root = resolveWritten(base, String(paramNamed(definition, param.name).value));
      const below = portableName(root, path);
      return below.startsWith('..') ? written : [`$${param.name}`, below].filter(Boolean).join('/');
    }
    // The way from the model to an absolute path depends on where the project is checked out.
    return portableName(dirname(isAbsolute(written) ? path : definition.file), path);
  };
  return expandParams(written, definition).map((pattern) => ({ base, pattern, nameOf }));
}
