// The table of a shapefile (dBASE III). The reader in shpjs ignores deletions and the length of the header.
type Row = Record<string, string | number>;

const [FIELD_BYTES, END_OF_FIELDS, DELETED] = [32, 0x0d, 0x2a];
/** The code page of each language byte that is not Western European. */
const CODE_PAGES: Readonly<Record<number, number>> = {
  ...{ 0x13: 932, 0x26: 866, 0x4d: 936, 0x4e: 949, 0x4f: 950, 0x50: 874, 0x65: 866 },
  ...{ 0xc8: 1250, 0xc9: 1251, 0xca: 1254, 0xcb: 1253, 0xcc: 1257 },
};
const ENCODINGS: Readonly<Record<string, string>> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

/** UTF-8 if the text is that, whatever the file claims; else what the `.cpg` file or the language byte says. */
function decoderOf(texts: readonly Uint8Array[], declared: string): InstanceType<typeof TextDecoder> {
  const named = declared.replace(/^(?:ANSI|OEM|CP)[ -]?/i, '').replace(/^8859[-_]?/, 'iso-8859-');
  for (const encoding of ['utf-8', /^\d+$/.test(named) ? (ENCODINGS[named] ?? `windows-${named}`) : named]) {
    try {
      // A field may end in the middle of a character.
      for (const text of texts) new TextDecoder(encoding, { fatal: true }).decode(text, { stream: true });
      return new TextDecoder(encoding);
    } catch {
      // The encoding is unknown, or not the file's.
    }
  }
  return new TextDecoder('windows-1252');
}

/** One row for each shape, and none for one that was deleted. */
export function readDbf(bytes: Uint8Array, cpg: string): (Row | undefined)[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [start, length] = [view.getUint16(8, true), view.getUint16(10, true)];
  const count = Math.min(view.getUint32(4, true), Math.floor((bytes.length - start) / Math.max(1, length)));
  const fields: { name: Uint8Array; isNumber: boolean; from: number; to: number }[] = [];
  for (let at = FIELD_BYTES, from = 1; at + FIELD_BYTES < start && bytes[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    const isNumber = 'NF'.includes(String.fromCharCode(bytes[at + 11]));
    fields.push({ name: bytes.subarray(at, at + 11), isNumber, from, to: (from += view.getUint8(at + 16)) });
  }
  const records = Array.from({ length: count }, (_, at) =>
    bytes.subarray(start + at * length, start + (at + 1) * length),
  );
  const accented = records
    .flatMap((record) => fields.map(({ from, to }) => record.subarray(from, to)))
    .filter((text) => text.some((byte) => byte > 0x7f));
  const decoder = decoderOf(accented, cpg || String(CODE_PAGES[bytes[29]] ?? ''));
  const textOf = (text: Uint8Array): string => decoder.decode(text).split('\0')[0].trim();
  const names = fields.map(({ name }) => textOf(name));
  return records.map((record) => {
    const values = fields.map(({ isNumber, from, to }, at) => {
      const text = textOf(record.subarray(from, to));
      return [names[at], isNumber ? parseFloat(text) : text];
    });
    return record[0] === DELETED ? undefined : (Object.fromEntries(values) as Row);
  });
}
