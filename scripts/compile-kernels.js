// Compiles src/demography/kernels to WebAssembly, as the module that `#kernels` names.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--use', 'abort='];

export async function compileKernels(root) {
  const [folder, target] = [join(root, 'src/demography/kernels'), join(root, 'lib/kernels/index.js')];
  const sources = [...readdirSync(folder).map((name) => join(folder, name)), join(root, 'package-lock.json')];
  const hash = createHash('sha256').update(FLAGS.join());
  for (const file of sources.filter(existsSync)) hash.update(readFileSync(file));
  const stamp = `// ${hash.digest('hex')}\n`;
  // Loading the compiler takes two seconds.
  if (existsSync(target) && readFileSync(target, 'utf8').startsWith(stamp)) return;

  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(['index.ts', '--baseDir', folder, '--outFile', 'kernels.wasm', ...FLAGS], {
    writeFile: (_, contents) => void (binary = Buffer.from(contents)),
  });
  if (error) throw new Error(stderr.toString());
  mkdirSync(join(target, '..'), { recursive: true });
  writeFileSync(target, `${stamp}export const base64 = '${binary.toString('base64')}';\n`);
}
