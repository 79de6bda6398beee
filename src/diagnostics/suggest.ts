import { distance } from 'fastest-levenshtein';

/** A hint for a name that is not known: the nearest one, or else the choices. */
export function suggest(name: string, candidates: Iterable<string>): string {
  const choices = [...candidates];
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const choice of choices) {
    const edits = distance(name.toLowerCase(), choice.toLowerCase());
    if (edits < least && edits < Math.max(name.length, choice.length)) [nearest, least] = [choice, edits];
  }
  // Every year is near every other, so for numbers the choices say more.
  if (nearest !== undefined && !/^\d/.test(name)) return `did you mean "${nearest}"?`;
  return choices.length > 0 ? `the choices are ${abridge(choices)}` : 'there are none to choose from';
}

/** A list short enough for a message. */
export function abridge(items: readonly string[], most = 12): string {
  return (items.length <= most ? items : [...items.slice(0, most - 3), '…', ...items.slice(-2)]).join(', ');
}
