import { Draft } from './draft.js';
import { waysToSet } from './exhibit-ways.js';
import { Galley } from './galley.js';
import { DOUBT, heightOf, type Piece, scaleFor, type Step, TALLEST, TWO_LINES } from './piece.js';

/** The drafts that are carried on, for each number of waiting exhibits. */
const MOST_DRAFTS = 8;
const MOST_WAITING = 6;

/** The cheapest drafts, of which no two have filled their page alike. */
function bestOf(drafts: Draft[]): Draft[] {
  const seen: Set<number>[] = [];
  return drafts
    .sort((one, other) => one.cost - other.cost)
    .filter(({ galley, waiting }) => {
      const [marks, mark] = [(seen[waiting.length] ??= new Set()), Math.round(40 * galley.filled)];
      return marks.size < MOST_DRAFTS && !marks.has(mark) && marks.add(mark);
    });
}

/** The drafts, and what becomes of them if any number of their waiting exhibits are set now. */
function withWaitingSet(drafts: Draft[], pieces: readonly Piece[]): Draft[] {
  const found: Draft[] = [];
  let open = drafts;
  for (let count = Math.max(...drafts.map(({ waiting }) => waiting.length)); count > 0; count--) {
    const due = bestOf(open.filter(({ waiting }) => waiting.length === count));
    open = open.filter(({ waiting }) => waiting.length < count);
    for (const draft of due) {
      const [{ galley }, [index, ...rest]] = [draft, draft.waiting];
      const piece = pieces[index];
      const { above } = piece.size;
      // One that fits does not wait.
      if (!galley.isEmpty && heightOf(piece.size) > galley.free(above) - DOUBT) found.push(draft);
      for (const way of waysToSet(draft, { index, piece, lead: 0, above })) {
        way.waiting = rest;
        open.push(way);
      }
    }
  }
  return [...found, ...bestOf(open)];
}

/** The page is about to end, so the first waiting exhibits go to the top of the next. */
function floatWaiting(draft: Draft, pieces: readonly Piece[]): void {
  for (const index of draft.waiting) {
    const piece = pieces[index];
    const scale = scaleFor(piece, TALLEST * piece.page) as number;
    const height = heightOf(piece.size, scale);
    if (!draft.galley.float(height, piece.size.below)) return;
    draft.waiting = draft.waiting.slice(1);
    draft.charge('float');
    draft.write({ index, setting: { scale }, float: height });
  }
}

function endPage(draft: Draft): void {
  if (!draft.galley.isEmpty) draft.charge('bareEnd', (1 - draft.galley.filled) ** 2);
  draft.galley.turn();
}

/** The ways to set the pieces that should start on one page: any headings and short prose, and what they lead to. */
function waysToGoOn(before: Draft, pieces: readonly Piece[], first: number, last: number): Draft[] {
  const [opening, piece] = [pieces[first], pieces[last]];
  const { waiting } = before;
  // Exhibits stay in the order of their numbers.
  if (waiting.length > 0 && (opening.opensPage || opening.isBarrier || piece.kind === 'exhibit')) return [];
  const draft = before.copy();
  const { galley } = draft;
  if (opening.opensPage) {
    endPage(draft);
    galley.height = opening.page;
  }
  const gapAfter = (at: number): number => galley.between(pieces[at].size.below, pieces[at + 1].size.above);
  let lead = 0;
  for (let at = first; at < last; at++) lead += heightOf(pieces[at].size) + gapAfter(at);
  const { above } = opening.size;
  const writeLead = (to: Draft, isParted = false): void => {
    for (let index = first; index < last; index++) to.write({ index, isKept: !isParted || index < last - 1 });
  };

  if (piece.kind === 'exhibit') {
    const ways: Draft[] = [];
    if (lead > 0 && pieces[last - 1].level === undefined && lead + heightOf(piece.size) > galley.free(above)) {
      const [parted, height] = [draft.copy(), lead - gapAfter(last - 1)];
      parted.galley.add({ above, below: pieces[last - 1].size.below }, height, Math.min(height, galley.height));
      parted.charge('partedLeadIn');
      writeLead(parted, true);
      ways.push(...waysToSet(parted, { index: last, piece, lead: 0, above: piece.size.above }));
    }
    writeLead(draft);
    return [...waysToSet(draft, { index: last, piece, lead, above }), ...ways];
  }

  const height = lead + heightOf(piece.size) + piece.size.footnotes;
  const [whole, free] = [piece.kind === 'whole' ? height : Math.min(height, lead + TWO_LINES), galley.free(above)];
  if (Math.abs(height - free) < (galley.isRough ? TWO_LINES : DOUBT / 2)) draft.charge('closeCall');
  if (height > free) floatWaiting(draft, pieces);
  // What starts on the next page comes after the floats.
  const passed = whole > free ? draft.waiting : waiting;
  if (passed.length > 0 && piece.section > pieces[passed[0]].section + 1) return [];
  if (opening.level !== undefined) draft.charge(opening.level ? 'subsectionPassed' : 'sectionPassed', passed.length);
  draft.charge('pageOfTextPassed', (passed.length * Math.min(height, free)) / galley.height);
  galley.add({ above, below: piece.size.below }, height, whole, DOUBT, TWO_LINES);
  writeLead(draft);
  draft.write({ index: last });
  return [draft];
}

/**
 * Typst can float an exhibit, but not keep it in place when it fits there, nor break a table only to avoid a gap.
 * So the pages are planned from the measured heights: each choice is tried, and the drafts with the least white space
 * and fewest faults are carried on. A plan that is out costs some white space and nothing else.
 */
export function planPages(pieces: readonly Piece[], spacing: number): Step[] {
  let drafts = [new Draft(new Galley(pieces[0].page, spacing))];
  for (let first = 0, last = 0; first < pieces.length; first = ++last) {
    while (pieces[last].isKept && last + 1 < pieces.length && !pieces[last + 1].opensPage) last++;
    const piece = pieces[last];
    if (first === last && piece.isMovable && !piece.opensPage && scaleFor(piece, TALLEST * piece.page) !== undefined) {
      drafts = drafts.filter(({ waiting }) => waiting.length < MOST_WAITING);
      for (const draft of drafts) draft.waiting = [...draft.waiting, last];
    } else drafts = drafts.flatMap((draft) => waysToGoOn(draft, pieces, first, last));
    drafts = withWaitingSet(drafts, pieces);
  }
  const finished = drafts.filter(({ waiting }) => waiting.length === 0);
  finished.forEach(endPage);
  return bestOf(finished)[0].steps;
}
