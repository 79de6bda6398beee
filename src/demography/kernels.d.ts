/** The folder `kernels`, compiled by `scripts/compile-kernels.js`. */
declare module '#kernels' {
  export const base64: string;
}
