/** Finds each answer once, for as long as its key lives. The key must never change. */
export function remembered<Key extends object, Value extends object>(find: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (!value) known.set(key, (value = find(key)));
    return value;
  };
}
