// Bundles src/ into lib/. One bundle starts much faster than hundreds of small modules.
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const lib = join(root, 'lib');
const workers = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => file.endsWith('.worker.ts'));

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    ...Object.fromEntries(workers.map((file) => [basename(file, '.ts'), join('src', file)])),
  },
  outdir: lib,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // The citation processor has its own licence, so it stays a package of its own.
  external: ['@myriaddreamin/typst-ts-node-compiler', 'esbuild', 'canvas', 'fontkit', '@citation-js/*'],
  // CommonJS dependencies call require() for Node's own modules.
  banner: {
    js: "import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);",
  },
  write: false,
  logLevel: 'warning',
});

mkdirSync(lib, { recursive: true });
const current = new Set(outputFiles.map((file) => basename(file.path)));
for (const name of readdirSync(lib)) if (name.endsWith('.js') && !current.has(name)) rmSync(join(lib, name));

// Caches are keyed on this hash, so a changed program never meets an older program's results.
const program = createHash('sha256');
for (const file of outputFiles) {
  writeFileSync(file.path, file.contents);
  program.update(file.contents);
}
writeFileSync(join(lib, 'program-hash'), program.digest('hex'));
chmodSync(join(lib, 'cli.js'), 0o755);
