import { getDocumentProxy } from 'unpdf';

export interface PdfPage {
  width: number;
  height: number;
  /** With each run of white space as one space. */
  text: string;
  /** In points from the bottom left corner. */
  items: { text: string; left: number; right: number; bottom: number }[];
}

/** A PDF as a reader's program sees it. */
export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const pages: PdfPage[] = [];
  const roles = new Set<string>();
  const alts: string[] = [];
  const walk = (node: { role?: string; alt?: string; children?: object[] } | null) => {
    if (node?.role) roles.add(node.role);
    if (node?.alt) alts.push(node.alt);
    node?.children?.forEach(walk);
  };
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const found = (await page.getTextContent()).items.filter((item) => 'str' in item);
    const [, , width, height] = page.view;
    const text = found.map(({ str, hasEOL }) => str + (hasEOL ? ' ' : '')).join('');
    const items = found
      .filter(({ str }) => str.trim() !== '')
      .map(({ str, transform: [, , , , left, bottom], width }) => ({ text: str, left, right: left + width, bottom }));
    pages.push({ width, height, text: text.replace(/\s+/g, ' '), items });
    walk(await page.getStructTree());
  }
  const { info, metadata } = await pdf.getMetadata();
  return {
    ...{ pages, roles, alts, text: pages.map(({ text }) => text).join(' ') },
    info: info as Record<string, unknown>,
    isUniversal: metadata?.get('pdfuaid:part') === '1',
    bookmarks: (await pdf.getOutline()) ?? [],
    pageLabels: await pdf.getPageLabels(),
  };
}
