/** Each folder of `kernels` as WebAssembly in base 64, compiled by `scripts/compile-kernels.js`. */
declare module '#kernels' {
  export const band: string;
  export const rows: string;
  export const runs: string;
}
