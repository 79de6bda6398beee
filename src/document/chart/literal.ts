/** Vega's parser takes these for names even inside quotes. */
export function isReserved(text: string): boolean {
  return text === 'if' || text in Object.prototype;
}

/** Text, numbers and lists of them in Vega's expression language, so that no label is ever read as code. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(',')}]`;
  if (typeof value === 'string' && isReserved(value)) return `("${value[0]}"+"${value.slice(1)}")`;
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
