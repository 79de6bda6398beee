// The people who move into each county of a region are more than those who move into the region.
import { warn } from '../../diagnostics/warnings.js';
import type { Cube } from '../cube.js';

type Term = `${'+' | '-'}${'in' | 'out'}`;

/** Which moves between groups some values hold. */
export interface GrossMoves {
  /** The dimensions across which people moved. */
  readonly across: readonly string[];
  /** Moves in and out that were added or taken away, each with the dimension over which it has been summed, or ''. */
  readonly terms: Readonly<Partial<Record<Term, string>>>;
}

const NEGATED = { '+in': '-in', '-in': '+in', '+out': '-out', '-out': '+out' } as const;
/** A move inside a group is once among the moves in, and once among the moves out. */
const CANCELLING = { '+in': '-out', '-in': '+out', '+out': '-in', '-out': '+in' } as const;

function termsOf({ terms }: GrossMoves): [Term, string][] {
  return Object.entries(terms) as [Term, string][];
}

export function grossMoves(side: 'in' | 'out', across: readonly string[]): GrossMoves | undefined {
  return across.length > 0 ? { across, terms: { [`+${side}`]: '' } } : undefined;
}

/** Once each list of `members` of a dimension has been added up. */
export function joinedMoves(
  { meaning: { moves } }: Cube,
  name: string,
  members: readonly (readonly number[])[],
): GrossMoves | undefined {
  if (!moves?.across.includes(name) || members.every(({ length }) => length < 2)) return moves;
  return { ...moves, terms: Object.fromEntries(termsOf(moves).map(([term, joined]) => [term, joined || name])) };
}

export function negatedMoves({ meaning: { moves } }: Cube): GrossMoves | undefined {
  if (!moves) return undefined;
  return { ...moves, terms: Object.fromEntries(termsOf(moves).map(([term, joined]) => [NEGATED[term], joined])) };
}

export function addedMoves(sides: readonly (GrossMoves | undefined)[]): GrossMoves | undefined {
  const given = sides.filter((moves) => moves !== undefined);
  if (given.length < 2) return given[0];
  const terms: Partial<Record<Term, string>> = {};
  for (const [term, joined] of given.flatMap(termsOf)) terms[term] ||= joined;
  return { across: [...new Set(given.flatMap(({ across }) => across))], terms };
}

export function movesOfProduct(left: Cube, right: Cube): GrossMoves | undefined {
  const [moving, factor] = left.meaning.moves ? [left, right] : [right, left];
  if (factor.meaning.isConstant && factor.values[0] < 0) return negatedMoves(moving);
  return addedMoves([moving.meaning.moves, factor.meaning.moves]);
}

/** Where values are printed. Until then, the moves out may yet be taken from the moves in. */
export function warnOfInnerMoves({ meaning: { moves } }: Cube): void {
  const [term, name] =
    (moves && termsOf(moves).find(([each, joined]) => joined && !moves.terms[CANCELLING[each]])) ?? [];
  if (term)
    warn(
      `moves_${term.slice(1)} are added up over ${name}, so they still count people who moved from one ${name} to another inside that sum`,
      `moves_in - moves_out is right for any group, and so is each of them for one ${name}; if all moves are meant, write as(sum(…), 'number')`,
    );
}
