import { readFileSync } from 'node:fs';
import { relative, resolve, dirname } from 'node:path';
import * as z from 'zod';
import { KINDS } from '../cube/kind.js';
import { withFile } from '../diagnostics/file-errors.js';
import { readTidyCsv } from '../readers/tidy-csv.js';
import { hashBytes } from './cache.js';
import { type Entry, folderOf, type ModelDefinition } from './definition.js';
import type { ModelNode, SourceFile } from './node.js';
import { interpolateParams, leadingParam, paramNamed, substituteParams } from './params.js';
import { settings, validate } from './validate.js';

export const inputSchema = settings({
  file: z.string().describe('The data file, relative to the model file that names it.'),
  kind: z.enum(KINDS).describe('What the values are, which says what may be added up.'),
  scale: z.number().positive().optional().describe('What one unit in the file stands for: 1000 for thousands.'),
  per: z.number().positive().optional().describe('The base of rates in the file: 100000 for rates per 100,000.'),
  value: z.string().optional().describe('The column of values, where there are several.'),
  description: z.string().optional().describe('What this is, for readers of the model.'),
});

export function inputNode(name: string, entry: Entry, definition: ModelDefinition): ModelNode {
  const input = validate(inputSchema, substituteParams(entry, definition, ['file']), `the input "${name}"`);
  const param = leadingParam(input.file);
  const folder = param ? paramNamed(definition, param.name).folder : folderOf(entry, 'file');
  const path = resolve(folder, interpolateParams(input.file, definition));
  const read = (): Buffer => withFile('read', path, () => readFileSync(path), entry.placeOf(['file']));
  let files: SourceFile[] | undefined;
  return {
    name,
    step: 'input',
    place: entry.placeOf([]),
    settings: input,
    expressions: [],
    files: () =>
      (files ??= [
        { path, name: param ? input.file : relative(dirname(definition.file), path), hash: hashBytes(read()) },
      ]),
    compute() {
      const cube = readTidyCsv(read(), input.value);
      const scaled = cube.map((value) => (value * (input.scale ?? 1)) / (input.per ?? 1), input.kind);
      return scaled.with({ timeless: true });
    },
  };
}
