import type { Block } from './outline.js';

function tableLines(rows: readonly string[][], labelColumns: number): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column < labelColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

function linesOf(block: Block): string[] {
  switch (block.type) {
    case 'heading':
      return block.depth === 1 ? ['', block.text, '='.repeat(block.text.length)] : ['', block.text];
    case 'paragraph':
      return [`  ${block.text}`];
    case 'list':
      return block.items.flatMap(({ text, detail }) => [`  ${text}`, ...(detail ? [`      ${detail}`] : [])]);
    case 'table':
      return tableLines(block.rows, block.labelColumns);
  }
}

export function outlineText(blocks: readonly Block[]): string {
  // Labels from data files must not drive the terminal.
  const lines = blocks.flatMap(linesOf).map((line) => line.replace(/\p{Cc}/gu, ' '));
  return `${lines.join('\n').trimStart()}\n`;
}
