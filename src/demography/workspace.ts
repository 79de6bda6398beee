import { fail } from '../diagnostics/problem.js';

/** Some arrays, zeros at first, and the kernels that work on them. */
export interface Workspace<Name extends string, Kernels> {
  readonly arrays: Readonly<Record<Name, Float64Array>>;
  readonly kernels: Kernels;
}

// TypeScript declares these only among the types of the browser.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Global: new () => { value: number };
  Instance: new (module: object, imports: object) => { exports: { memory: { buffer: ArrayBuffer } } };
};

const compiled = new Map<string, object>();

function instantiate(module: object, space: object): InstanceType<typeof WebAssembly.Instance> {
  try {
    return new WebAssembly.Instance(module, { space });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // Node reserves 10 GB of addresses for each memory, however small, so that it need not check bounds.
    return fail('there is no memory left for this step', {
      hint: 'where virtual memory is limited, as by ulimit -v, set NODE_OPTIONS=--disable-wasm-trap-handler',
    });
  }
}

/**
 * Sets up one folder of `kernels` with the sizes and listeners that its `space.ts` declares. Each workspace has a memory of its own,
 * which is freed with it.
 */
export function workspace<Name extends string, Kernels>(code: string, space: object): Workspace<Name, Kernels> {
  const module = compiled.get(code) ?? new WebAssembly.Module(Buffer.from(code, 'base64'));
  compiled.set(code, module);
  const { exports } = instantiate(module, space);
  const memory = new Float64Array(exports.memory.buffer);
  const arrays = Object.entries<unknown>(exports).flatMap(([name, address]) => {
    if (!(address instanceof WebAssembly.Global)) return [];
    const start = address.value / Float64Array.BYTES_PER_ELEMENT;
    return [[name, memory.subarray(start, start + memory[start - 1])]];
  });
  return { arrays: Object.fromEntries(arrays) as Record<Name, Float64Array>, kernels: exports as Kernels };
}
