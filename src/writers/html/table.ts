import type { Table } from 'mdast';
import type { HeaderCell, TableLabel, TableNode } from '../../document/table/table-node.js';
import { digitPadding } from '../digit-alignment.js';
import { memoiseGrid } from '../table-memo.js';
import { escapeMarkup, plainText } from '../text.js';
import { caption, exhibitFoot } from './exhibit.js';
import type { HtmlState } from './state.js';
import { SHORT_LABEL, widthOf } from './table-width.js';

/** In ems: the room before a total that stays in view. */
const FADE = 1;

function labelHtml({ text, marks, repeated }: TableLabel): string {
  const html = escapeMarkup(text) + (marks?.length ? `<sup>${escapeMarkup(marks.join(','))}</sup>` : '');
  return repeated && html ? `<span class="repeated">${html}</span>` : html;
}

function span(name: 'colspan' | 'rowspan', count: number): string {
  return count > 1 ? ` ${name}="${count}"` : '';
}

/** A cell with no text heads nothing, so it is not a header cell. */
function headCell(attributes: string, scope: string, html: string): string {
  return html.trim() ? `<th scope="${scope}"${attributes}>${html}</th>` : `<td${attributes}></td>`;
}

function head({ header, stubHeads, columns }: TableNode): string {
  const corner = stubHeads.map((text) =>
    headCell(` class="stub"${span('rowspan', header.length)}`, 'col', escapeMarkup(text)),
  );
  const cell = (label: HeaderCell, level: number): string => {
    const spans = span('colspan', label.columnSpan) + span('rowspan', label.rowSpan);
    const spanner = level + label.rowSpan < header.length || label.columnSpan > 1 ? ' class="spanner"' : '';
    // A range of ages or years is not broken at its hyphen.
    const html = labelHtml(label).replace(/\d+[-–]\d+/g, '<span class="range">$&</span>');
    const last = label.column === columns.length - 1 ? ' data-last' : '';
    return headCell(spanner + spans + last, 'col', spanner && html ? `<span>${html}</span>` : html);
  };
  const rows = (header.length > 0 ? header : [[]]).map(
    (cells, level) =>
      `<tr>${level === 0 ? corner.join('') : ''}${cells.map((label) => cell(label, level)).join('')}</tr>`,
  );
  return `<thead>${rows.join('\n')}</thead>\n`;
}

function body(table: TableNode): string {
  const padding = digitPadding(table);
  const width = table.stubHeads.length + table.columns.length;
  const opening = table.columns.map(({ isTotal }) => (isTotal ? '<td class="total"' : '<td'));
  let html = '';
  for (const { label, rows } of table.groups) {
    html += label
      ? `<tbody class="group"><tr>${headCell(span('colspan', width), 'rowgroup', label.text && `<span>${labelHtml(label)}</span>`)}</tr>\n`
      : '<tbody>';
    for (const { stub, cells, isTotal } of rows) {
      html += isTotal ? '<tr class="total">' : '<tr>';
      for (const text of stub)
        html += headCell(text.text.length <= SHORT_LABEL ? ' class="short"' : '', 'row', labelHtml(text));
      cells.forEach((cell, column) => {
        const pad = padding(cell, column);
        html += `${opening[column]}${pad > 0 ? ` style="--pad:${pad}ch">` : '>'}${labelHtml(cell)}</td>`;
      });
      html += '</tr>\n';
    }
    html += '</tbody>';
  }
  return html;
}

/** A table scrolls inside this box, which keeps its header in view and which the keyboard can reach. */
function scrollBox(naming: string, table: string, size = ''): string {
  return `<div class="scroll${size && ` ${size}`}" role="group" tabindex="0" ${naming}>${table}</div>`;
}

/** Whether the last column is the one total of all the others, and so can stay in view while they scroll. */
function endsInTotal({ columns, header }: TableNode): boolean {
  const over = header.flat().filter(({ column, columnSpan }) => column + columnSpan === columns.length);
  const isAlone = over.every(({ column }) => column === 0 || column === columns.length - 1);
  return columns.length > 2 && isAlone && columns.findIndex(({ isTotal }) => isTotal) === columns.length - 1;
}

const grid = memoiseGrid((table) => head(table) + body(table));

export function dataTable(table: TableNode, state: HtmlState): string {
  const [id, label] = [escapeMarkup(table.id), `${state.words.table} ${table.number}`];
  const units = table.units ? ` <span class="units">${escapeMarkup(table.units)}</span>` : '';
  const naming = `aria-labelledby="caption:${id}"`;
  const least = widthOf(table);
  const font = state.meta.brand?.fonts.headings?.width ?? 1;
  const [all, stub, count] = [font * least.all + (endsInTotal(table) ? FADE : 0), font * least.stub, least.count];
  // Judged generously: a table that surely fits a desktop needs no box of its own there.
  const rems =
    all +
    1.4 * count +
    (table.groups[0].rows.some((row) => row.stub.some(({ text }) => text.length > SHORT_LABEL)) ? 6 : 0);
  const size = rems <= 37 ? 'narrow' : rems <= 52 ? 'medium' : 'wide';
  const measures = `--text:${all.toFixed(1)};--stub:${stub.toFixed(1)};--columns:${count}`;
  return (
    `<figure class="table" id="tbl-${id}" style="${measures}"><figcaption id="caption:${id}">${caption(label, table.caption, state)}${units}</figcaption>\n` +
    `<p class="more" aria-hidden="true" data-text="${escapeMarkup(state.words.scroll)}"></p>` +
    scrollBox(
      naming,
      `<table class="data${endsInTotal(table) ? ' with-total' : ''}" ${naming}>${grid(table)}</table>`,
      size,
    ) +
    `${exhibitFoot(table, label, state)}</figure>\n`
  );
}

/** A table that the author typed in Markdown. */
export function typedTable({ children: [first, ...rest], align }: Table, state: HtmlState): string {
  const aligned = (column: number): string => (align?.[column] ? ` class="${align[column]}"` : '');
  const heads = first.children.map((cell, column) =>
    headCell(aligned(column), 'col', state.write(cell.children, state)),
  );
  const rows = rest.map((row) => {
    const cells = heads.map(
      (_, at) => `<td${aligned(at)}>${state.write(row.children[at]?.children ?? [], state)}</td>`,
    );
    return `<tr>${cells.join('')}</tr>\n`;
  });
  const name = escapeMarkup(first.children.map((cell) => plainText(cell.children)).join(', '));
  const table = `<table class="typed"><thead><tr>${heads.join('')}</tr></thead>\n<tbody>${rows.join('')}</tbody></table>`;
  return `${scrollBox(`aria-label="${name}"`, table)}\n`;
}
