import * as vega from 'vega';

export interface TextItem {
  fontSize?: number;
  limit?: number;
  fontWeight?: string | number;
}

type Compile = (context: { functions: object } | undefined, expression: object) => () => unknown;

/** What the option `expr` of a view takes, as vega-interpreter also provides. */
export type ExpressionCompiler = Record<'operator' | 'parameter' | 'event' | 'handler' | 'encode', Compile> & {
  codegen: object;
};

/** Parts of Vega's documented interface that its types leave out. */
interface Extras {
  textMetrics: { width(item: TextItem, text: unknown): number };
  interpolateColors(colors: string[]): (fraction: number) => string;
  runtimeContext(dataflow: object, transforms: object): { expr: ExpressionCompiler };
  randomLCG(seed: number): () => number;
  setRandom(random: () => number): void;
}

export const { textMetrics, interpolateColors, randomLCG, runtimeContext, setRandom } = vega as unknown as Extras;
