import { fail } from '../diagnostics/problem.js';
import type { Cube } from './cube.js';
import { type Dimension, partLabels, positionOf } from './dimension.js';

/** Words for a second area, sex or age, which is meant to be crossed with the first. */
const SECOND =
  /(?:^|_)(?:origin|destination|from|to|previous|birth|work|other|husband|wife|spouse|partner|child|retirement)(?:_|$)/;

/** Not an age at some event, as `entry_age` is. */
const PRESENT_AGE = /^ages?_(?!at_)|^(?:householder|head|person|respondent|resident|worker|patient|current)_age$/;

/** Refuses one dimension under two names, such as `area` and `county`, since each label would meet all the others. */
export function checkNoTwins(left: Cube, right: Cube): void {
  for (const [one, other] of [
    [left, right],
    [right, left],
  ]) {
    for (const usual of one.dimensions) {
      if (other.has(usual.name)) continue;
      const twin = other.dimensions.find((each) => !one.has(each.name) && isTwin(usual, each));
      if (twin)
        fail(`one side is by ${usual.name} and the other by ${twin.name}, so each would meet all of the other`, {
          hint: `if they are the same, write columns: { ${twin.name}: ${usual.name} } on the input; to cross them, name it other_${usual.name}`,
        });
    }
  }
}

function isTwin(usual: Dimension, other: Dimension): boolean {
  if (!['area', 'sex', 'age', 'scenario'].includes(usual.name) || other.labels.length < 2 || SECOND.test(other.name))
    return false;
  if (usual.name === 'age') return PRESENT_AGE.test(other.name);
  // Small numbers are the codes of many things.
  const shared = partLabels(other).filter(
    (label) => !/^\d{1,2}$/.test(label) && positionOf(usual, label) !== undefined,
  );
  const most = Math.min(usual.labels.length, other.labels.length);
  // Low and high are the names of many things.
  return usual.name === 'scenario'
    ? other.alternatives === true && shared.length > 1
    : shared.length > 1 && shared.length >= most / 2;
}
