#!/usr/bin/env node
// Starts the command from one script, with the bytecode that was saved for it. Node 20 cannot do that for modules, and
// compiling would otherwise be a third of a short build.
// `import` would also load every part of these modules that Node leaves until it is needed.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { setFlagsFromString } = process.getBuiltinModule('node:v8');
const { Script } = process.getBuiltinModule('node:vm');

const url = new URL('command.cjs', import.meta.url);
const filename = fileURLToPath(url);
const program = readFileSync(new URL('program-hash', url), 'utf8').slice(0, 16);
// V8 checks only the length of the source, so the name must tell programs apart.
const bytecode = new URL(`${program}-${process.version}-${process.platform}-${process.arch}.bytecode`, url);
const script = new Script(readFileSync(url, 'latin1'), {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
(script.runInThisContext() as (require: NodeJS.Require, bundleUrl: string) => void)(createRequire(url), url.href);

if (process.env.COHORTPRESS_SAVE_BYTECODE) process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
// Node 20 spends a third of a short build's processor time optimising code that is about to finish. Later versions wait
// longer by themselves, and lack the first flag. The second saves collections of garbage while the heap is small. They are
// set last, since bytecode holds only for the flags that it was saved with.
else if (process.versions.node.startsWith('20.') && process.argv[2] !== 'watch')
  setFlagsFromString('--interrupt-budget=400000 --semi-space-growth-factor=16');
