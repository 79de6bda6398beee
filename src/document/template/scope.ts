import { fail } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';
import { type Datum, isGroup, isList } from './datum.js';

export type Names = Readonly<Record<string, Datum>>;
export type NamePath = Pick<hbs.AST.PathExpression, 'data' | 'depth' | 'parts' | 'original'>;

/** What the names in a template stand for at one point. A name that stands for nothing is an error. */
export class Scope {
  constructor(
    /** `this`, then `../this`, and so on out to the root. */
    private readonly contexts: readonly Datum[],
    /** From `as |name|` and from the arguments of partials. Expressions see them as `$name`. */
    readonly variables: Names = {},
    /** `@index`, `@first` and the like. */
    private readonly data: Names = { root: contexts[0] },
  ) {}

  enter(context: Datum, variables: Names = {}, data: Names = {}): Scope {
    return new Scope([context, ...this.contexts], { ...this.variables, ...variables }, { ...this.data, ...data });
  }

  with(variables: Names): Scope {
    return new Scope(this.contexts, { ...this.variables, ...variables }, this.data);
  }

  /** The datum of a name, or undefined. */
  find(path: NamePath): Datum {
    return path.parts.reduce(partOf, this.startOf(path));
  }

  /** `alsoKnown` are offered in the hint for a name of one word. */
  get(path: NamePath, alsoKnown: readonly string[] = []): Datum {
    let datum = this.startOf(path);
    for (const [index, name] of path.parts.entries()) {
      const part = partOf(datum, name);
      if (part === undefined) this.unknown(path, index, datum, alsoKnown);
      datum = part;
    }
    return datum ?? fail(`"${path.original}" is outside every loop`, { hint: 'remove a ../' });
  }

  private startOf(path: NamePath): Datum {
    if (path.data) return this.data;
    if (!isBare(path)) return this.contexts[path.depth];
    return [this.variables, ...this.contexts].find((names) => partOf(names, path.parts[0]) !== undefined);
  }

  private unknown(path: NamePath, index: number, holder: Datum, alsoKnown: readonly string[]): never {
    const name = path.parts[index];
    const holders = index === 0 && isBare(path) ? [this.variables, ...this.contexts] : [holder];
    const known = holders.flatMap((each) => (isGroup(each) ? Object.keys(each) : []));
    if (index === 1 && path.parts[0] === 'params') fail(`there is no param "${name}"`, { hint: suggest(name, known) });
    const isParam = partOf(partOf(this.data.root, 'params'), name.replace(/^\$/, '')) !== undefined;
    return fail(`there is no "${path.original}" here`, {
      hint: isParam
        ? `a param is written {{params.${name.replace(/^\$/, '')}}}`
        : suggest(name, new Set([...known, ...(path.parts.length === 1 ? alsoKnown : [])])),
    });
  }
}

/** Whether a name is written without `this.`, `./`, `../` or `@`. */
export function isBare({ data, parts, original }: NamePath): boolean {
  return !data && parts.length > 0 && !/^(?:\.|this\b)/.test(original);
}

export function partOf(datum: Datum, name: string): Datum {
  const hasParts = isGroup(datum) || isList(datum);
  return hasParts && Object.hasOwn(datum, name) ? (datum as Names)[name] : undefined;
}
