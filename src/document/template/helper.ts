import type * as z from 'zod';
import type { Place } from '../../diagnostics/problem.js';
import { settings, validate } from '../../model/definition/validate.js';
import type { Composition } from '../composition.js';
import { Computed, type Datum, isList, scalarOf } from './datum.js';
import type { Draft } from './draft.js';
import { bindExpression, literalOf } from './expression-text.js';
import type { Names, Scope } from './scope.js';
import { remembered } from '../../cube/remembered.js';

const schemaOf = remembered((shape: z.ZodRawShape): z.ZodObject => settings(shape));

/** One use of a helper. */
export class HelperCall {
  constructor(
    readonly name: string,
    readonly operands: readonly Datum[],
    readonly hash: Names,
    readonly scope: Scope,
    readonly place: Place,
    readonly composition: Composition,
  ) {}

  /** An operand as an expression of the model, with the template's variables written in. */
  expression(index: number): string {
    const operand = this.operands[index];
    if (operand instanceof Computed) return operand.node.expression;
    return typeof operand === 'string' ? bindExpression(operand, this.scope) : literalOf(operand);
  }

  text(index: number): string {
    return String(scalarOf(this.operands[index]));
  }

  /** The `name=value` arguments, checked. */
  options<Shape extends z.ZodRawShape>(shape: Shape): z.output<z.ZodObject<Shape>> {
    const plain = (datum: Datum): unknown => (isList(datum) ? datum.map(plain) : scalarOf(datum));
    const value = Object.fromEntries(Object.entries(this.hash).map(([key, datum]) => [key, plain(datum)]));
    return validate(schemaOf(shape) as z.ZodObject<Shape>, { value, placeOf: () => this.place }, `{{${this.name}}}`);
  }
}

/** What lies between `{{#name}}` and `{{/name}}`. */
export interface Body {
  draft: Draft;
  /** The names in `as |a b|`. */
  names: readonly string[];
  /** Whether each operand was written in quotes. */
  quoted: readonly boolean[];
  hasElse: boolean;
  /** A loop says how many passes it will make. */
  write(scope: Scope, passes?: number): void;
  writeElse(scope: Scope): void;
}

interface Signature {
  usage: string;
  /** The least and the most operands. */
  operands: readonly [number, number];
  /** It takes `name=value` arguments, and checks them itself. */
  hasOptions?: boolean;
  /** A name that stands for nothing reaches it as undefined, and is no error. */
  lenient?: boolean;
}

export type Helper = Signature &
  (
    | { give(call: HelperCall): Datum }
    | { block(call: HelperCall, body: Body): void }
    | { stands: 'pageBreak' | 'bibliography' }
  );

export type HelperTable = Readonly<Record<string, Helper>>;
