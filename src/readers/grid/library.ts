import { createRequire } from 'node:module';

interface Libraries {
  '@e965/xlsx': typeof import('@e965/xlsx');
  'fast-xml-parser': typeof import('fast-xml-parser');
  fflate: typeof import('fflate');
  'iconv-lite': typeof import('iconv-lite');
}

/** Loads a library when a file first needs it. Reading is synchronous, which rules out `import()`. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return createRequire(import.meta.url)(name) as Libraries[Name];
}
