import { base64 } from '#kernels';

type Address = number;

/** The functions of the folder `kernels`. They check nothing, so each is called only by the class that lays out its arrays. */
export interface Kernels {
  factorBand(
    size: number,
    bandwidth: number,
    stride: number,
    cells: Address,
    vectors: Address,
    products: Address,
  ): 0 | 1;
  invertBand(
    size: number,
    bandwidth: number,
    stride: number,
    cells: Address,
    vectors: Address,
    products: Address,
  ): void;
  solveBand(size: number, bandwidth: number, stride: number, cells: Address, values: Address): void;
  margins(span: number, cells: Address, bounds: Address, factors: Address, sums: Address): void;
  sumRows(span: number, cells: Address, bounds: Address, vector: Address, sums: Address): void;
  sumColumns(span: number, cells: Address, bounds: Address, vector: Address, sums: Address): void;
  splitRates(
    count: number,
    marriageLevel: number,
    divorceLevel: number,
    parting: Address,
    lasting: Address,
    brief: Address,
  ): void;
  dissolve(span: number, cells: Address, parting: Address, factors: Address, intact: Address, divorced: Address): void;
  wed(span: number, cells: Address, rates: Address, bounds: Address, roots: Address, sums: Address): void;
}

/** Some arrays of zeros, and kernels that can reach them. */
export interface Workspace<Name extends string> {
  readonly kernels: Kernels;
  readonly arrays: Readonly<Record<Name, Float64Array>>;
  readonly addresses: Readonly<Record<Name, Address>>;
}

// TypeScript declares these only among the types of the browser.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const PAGE_BYTES = 65_536;
const LINE_BYTES = 64;
/** Spare zeros after each array, since kernels take up to four values at a time. */
const PADDING = 4;

let compiled: object | undefined;

/** Each workspace has a memory of its own, which never grows and is freed with it. */
export function workspace<Name extends string>(lengths: Record<Name, number>): Workspace<Name> {
  let bytes = 0;
  const layout = Object.entries<number>(lengths).map(([name, length]) => {
    const address = bytes;
    bytes += Math.ceil(((length + PADDING) * Float64Array.BYTES_PER_ELEMENT) / LINE_BYTES) * LINE_BYTES;
    return { name, length, address };
  });
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  compiled ??= new WebAssembly.Module(Buffer.from(base64, 'base64'));
  const byName = <T>(make: (entry: (typeof layout)[number]) => T): Record<Name, T> =>
    Object.fromEntries(layout.map((entry) => [entry.name, make(entry)])) as Record<Name, T>;
  return {
    kernels: new WebAssembly.Instance(compiled, { env: { memory } }).exports,
    arrays: byName(({ address, length }) => new Float64Array(memory.buffer, address, length)),
    addresses: byName(({ address }) => address),
  };
}
