// Moves between groups, such as areas, in one step: Rogers (1995), Multiregional Demography. The migrant pool is as in
// Wilson and Bell (2004), Comparative empirical evaluations of internal migration models.
import { addFlow, addFlowToBoth, type Cells, followTable, offsetOf, type Schedule, type Table } from './flows.js';

/** The ways out of each group along one dimension. Groups are numbered with their last dimension varying fastest. */
export interface Moves {
  /** How many labels the dimension has, and how far apart two neighbours lie among the groups. */
  readonly labels: number;
  readonly stride: number;
  /** For each group, the probability of leaving it for any other label. */
  readonly leaving: readonly Schedule[];
  /** For each group, the probabilities by origin and destination. */
  readonly tables?: readonly Table[];
  /** In their place: for each group, its share of the pool of all who leave. */
  readonly shares?: readonly Schedule[];
}

/** One group in one step, by sex and age. The flows are added to. */
export interface Movers {
  readonly atRisk: Float64Array;
  readonly movesIn: Float64Array;
  readonly movesOut: Float64Array;
  /** The probability of leaving all groups in this step. */
  readonly emigrating: Float64Array;
}

function labelOf(group: number, { labels, stride }: Moves): number {
  return Math.floor(group / stride) % labels;
}

/** The first of the groups that differ from this one only along a dimension. */
function lineOf(group: number, moves: Moves): number {
  return group - labelOf(group, moves) * moves.stride;
}

/** People on their way, from the line of groups that starts at `origin`. */
interface Party {
  origin: number;
  /** By the label of the last dimension, where that has tables. */
  people: Float64Array[];
  /** Those who leave any of its labels. */
  pool: Float64Array;
}

/** A probability for all of a group, as one for those who do not emigrate. */
function amongRemaining(probability: number, emigrating: number): number {
  return emigrating < 1 ? Math.min(probability / (1 - emigrating), 1) : 0;
}

/**
 * Works out `movesIn` and `movesOut`: every group must `leave`, then all `travel`, and then every group must `arrive`.
 * Moves along different dimensions are independent among those who do not emigrate, and all take the probabilities of
 * the group in which a person starts. So their order does not matter, and somebody who makes two counts once. Only the
 * last of `moves` may be a pool.
 */
export class Traffic {
  /** By the line of groups that they have reached. */
  private readonly parties = new Map<number, Party[]>();
  private readonly last: Moves;

  constructor(
    private readonly groups: readonly Movers[],
    private readonly moves: readonly Moves[],
    private readonly cells: Cells,
  ) {
    this.last = moves[moves.length - 1];
  }

  leave(group: number): void {
    this.follow(group, group, this.groups[group].atRisk, 0);
  }

  /** Takes every party along the tables of the last dimension. */
  travel(): void {
    const { tables, labels, stride } = this.last;
    if (!tables) return;
    for (const [reached, parties] of this.parties) {
      const flows: Float64Array[] = [];
      for (let label = 0; label < labels; label++) flows.push(this.groups[reached + label * stride].movesIn);
      for (const { origin, people } of parties) followTable(people, tables[origin], flows, this.cells);
    }
  }

  /** Gives a group its share of the pools. */
  arrive(group: number): void {
    const { shares } = this.last;
    if (!shares) return;
    for (const { pool } of this.parties.get(lineOf(group, this.last)) ?? [])
      addFlow(this.groups[group].movesIn, pool, shares[group], this.cells);
  }

  /** Takes `people` of `origin`, whom the dimensions before `index` have led to `reached`, along the others. */
  private follow(origin: number, reached: number, people: Float64Array, index: number): void {
    const { labels, stride, leaving, tables } = this.moves[index];
    if (!tables || index === this.moves.length - 1) return this.depart(origin, reached, people);
    const { emigrating } = this.groups[origin];
    const own = labelOf(origin, this.moves[index]);
    const { origins, rowOf } = tables[origin];
    const offset = offsetOf(rowOf, people.length, this.cells);
    for (let label = 0; label < labels; label++) {
      if (label === own) continue;
      const moving = new Float64Array(people.length);
      for (let cell = 0; cell < people.length; cell++) {
        const row = rowOf[offset + cell];
        if (row >= 0)
          moving[cell] = people[cell] * amongRemaining(origins[own][row * labels + label], emigrating[cell]);
      }
      if (moving.some(Boolean)) this.follow(origin, reached + (label - own) * stride, moving, index + 1);
    }
    this.follow(origin, reached, this.stayers(origin, people, leaving[origin]), index + 1);
  }

  /** Those who leave along the last dimension join a party. */
  private depart(origin: number, reached: number, people: Float64Array): void {
    const { groups, last, cells } = this;
    const { emigrating, movesOut } = groups[origin];
    const party = this.partyOf(lineOf(origin, last), lineOf(reached, last));
    addFlowToBoth(movesOut, party.pool, people, last.leaving[origin], cells);
    if (last.tables) party.people[labelOf(origin, last)] = people;
    if (reached === origin) return;
    // These have moved along other dimensions only.
    const settling = this.stayers(origin, people, last.leaving[origin]);
    addFlowToBoth(
      movesOut,
      groups[reached].movesIn,
      settling,
      emigrating.map((gone) => 1 - gone),
      cells,
    );
  }

  private stayers(origin: number, people: Float64Array, leaving: Schedule): Float64Array {
    const { emigrating } = this.groups[origin];
    const offset = offsetOf(leaving, people.length, this.cells);
    const staying = new Float64Array(people.length);
    for (let cell = 0; cell < people.length; cell++)
      staying[cell] = people[cell] * (1 - amongRemaining(leaving[offset + cell], emigrating[cell]));
    return staying;
  }

  private partyOf(origin: number, reached: number): Party {
    let parties = this.parties.get(reached);
    if (!parties) this.parties.set(reached, (parties = []));
    for (const party of parties) if (party.origin === origin) return party;
    const size = this.groups[0].atRisk.length;
    const people = Array<Float64Array>(this.last.tables ? this.last.labels : 0).fill(new Float64Array(size));
    parties.push({ origin, people, pool: new Float64Array(size) });
    return parties[parties.length - 1];
  }
}
