// Compiles each folder of src/demography/kernels to WebAssembly, into the module that `#kernels` names.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

// Kernels use no heap and never abort. Warning 112 is about vectors in exports, which JavaScript never calls.
const FLAGS = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--initialMemory',
  '2',
  '--use',
  'abort=',
  '--disableWarning',
  '112',
];

export async function compileKernels(root) {
  const [folder, target] = [join(root, 'src/demography/kernels'), join(root, 'lib/kernels/index.js')];
  const sources = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .sort();
  const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
  const hash = createHash('sha256').update([version, ...FLAGS].join());
  for (const name of sources) hash.update(name).update(readFileSync(join(folder, name)));
  const stamp = `// ${hash.digest('hex')}\n`;
  // Loading the compiler takes two seconds.
  if (existsSync(target) && readFileSync(target, 'utf8').startsWith(stamp)) return;

  const { default: asc } = await import('assemblyscript/asc');
  let code = stamp;
  for (const entry of sources.filter((name) => basename(name) === 'index.ts')) {
    const name = dirname(entry);
    const { error, stderr } = await asc.main(
      [`${name}/index.ts`, '--baseDir', folder, '--outFile', 'out.wasm', ...FLAGS],
      {
        writeFile: (_, wasm) => void (code += `export const ${name} = '${Buffer.from(wasm).toString('base64')}';\n`),
      },
    );
    if (error) throw new Error(stderr.toString());
  }
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, code);
}
