// This folder is AssemblyScript: typed TypeScript that compiles to WebAssembly, for its vector instructions.
export { factorBand, invertBand, solveBand } from './band';
export { dissolve, margins, splitRates, sumColumns, sumRows, wed } from './couples';
