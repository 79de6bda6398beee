#!/usr/bin/env node
// Starts the command from one script, with the bytecode that was saved for it. Node 20 cannot do that for modules, and
// compiling would otherwise be a third of a short build.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const url = new URL('command.cjs', import.meta.url);
const filename = fileURLToPath(url);
const program = readFileSync(new URL('program-hash', url), 'utf8').slice(0, 16);
// V8 checks only the length of the source, so the name must tell programs apart.
const bytecode = new URL(`${program}-${process.version}-${process.platform}-${process.arch}.bytecode`, url);
const script = new Script(readFileSync(url, 'latin1'), {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
if (process.env.COHORTPRESS_SAVE_BYTECODE) process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
(script.runInThisContext() as (require: NodeJS.Require, bundleUrl: string) => void)(createRequire(url), url.href);
