/** Finds each answer once, for as long as its key lives. The key must never change. */
export function remembered<Key extends object, Value extends object>(find: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (!value) known.set(key, (value = find(key)));
    return value;
  };
}

const MOST_CHARACTERS = 1_000_000;

/** Finds the answer for each text once, and forgets those longest unused. An answer must never be changed. */
export function rememberedByText<Value extends object>(find: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  let characters = 0;
  return (text) => {
    const value = known.get(text) ?? find(text);
    if (!known.delete(text)) characters += text.length;
    known.set(text, value);
    for (const oldest of known.keys()) {
      if (characters <= MOST_CHARACTERS) break;
      known.delete(oldest);
      characters -= oldest.length;
    }
    return value;
  };
}
