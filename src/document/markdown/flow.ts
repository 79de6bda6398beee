import type { Code, Heading, Paragraph, Parents, PhrasingContent, RootContent } from 'mdast';
import type { Math as DisplayMath } from 'mdast-util-math';
import { at, type Place } from '../../diagnostics/problem.js';
import { anchorName } from '../anchors.js';
import type { Assembly } from '../composition.js';
import { makePicture } from '../picture.js';
import { blockTypeOf } from '../template/code-blocks.js';
import { PLACEHOLDER } from '../template/marks.js';
import { LEADING_ATTRIBUTES, readAttributes, TRAILING_ATTRIBUTES } from './attributes.js';
import { makeBlock } from './data-blocks.js';
import { warnOfCodeCell, warnOfTagInMath } from './foreign-syntax.js';
import { fillInline, footnoteName } from './inline.js';

/** Puts into a parsed template all that was kept out of the parser: data, math, pictures, tables and charts. */
export async function fillFlow(parent: Parents, assembly: Assembly): Promise<void> {
  const filled: RootContent[] = [];
  for (const node of parent.children) {
    try {
      filled.push(...(await fill(node, assembly)));
    } catch (error) {
      assembly.problems.keep(error);
    }
  }
  parent.children = filled as typeof parent.children;
}

async function fill(node: RootContent, assembly: Assembly): Promise<RootContent[]> {
  if (node.type === 'code') return code(node, assembly);
  if (node.type === 'paragraph') return at(assembly.origins.of(node), () => paragraph(node, assembly));
  if (node.type === 'heading') at(assembly.origins.of(node), () => heading(node, assembly));
  else if (node.type === 'tableCell') node.children = fillInline(node.children, assembly);
  else if (node.type === 'definition') node.url = assembly.marks.plain(node.url);
  else if ('children' in node) await fillFlow(node, assembly);
  if (node.type === 'footnoteDefinition') Object.assign(node, footnoteName(node, assembly));
  return [node];
}

async function code(node: Code, assembly: Assembly): Promise<RootContent[]> {
  const type = blockTypeOf(node.lang);
  if (type) return makeBlock(type, node, assembly);
  warnOfCodeCell(node.lang, assembly.origins.of(node), assembly);
  return [{ ...node, value: assembly.marks.plain(node.value) }];
}

function heading(node: Heading, assembly: Assembly): void {
  const last = node.children.at(-1);
  const written = last?.type === 'text' ? TRAILING_ATTRIBUTES.exec(last.value) : null;
  if (written && last?.type === 'text') last.value = last.value.slice(0, written.index);
  const { id, classes } = readAttributes(written?.[1] ?? '', 'a heading', ['.appendix', '.unnumbered']);
  node.data = {
    ...(id && { anchor: define(id, assembly.origins.of(node), assembly) }),
    ...(classes.includes('appendix') && { appendix: true }),
    ...(classes.includes('unnumbered') && { unnumbered: true }),
  };
  node.children = fillInline(node.children, assembly);
}

function define(id: string, place: Place, { anchors, marks }: Assembly): string {
  const anchor = anchorName(id, marks);
  anchors.add(anchor, place);
  return anchor;
}

/** Displayed math, pictures and page breaks end the paragraph that they stand in. */
function paragraph(node: Paragraph, assembly: Assembly): RootContent[] {
  const { marks, origins } = assembly;
  const blocks: RootContent[] = [];
  let run: PhrasingContent[] = [];
  const endRun = (): void => {
    const [first, last] = [run[0], run.at(-1)];
    if (first?.type === 'text') first.value = first.value.replace(/^[ \t\n]+/, '');
    if (last?.type === 'text') last.value = last.value.replace(/[ \t\n]+$/, '');
    const children = fillInline(run, assembly);
    if (children.length > 0) blocks.push(origins.set({ type: 'paragraph', children }, origins.of(node)));
    run = [];
  };
  const queue = [...node.children];
  for (let child = queue.shift(); child; child = queue.shift()) {
    if (child.type === 'image') {
      endRun();
      const place = origins.of(child);
      const picture = at(place, () => makePicture(child, takeAttributes(queue), place, assembly));
      blocks.push(origins.set(picture, place));
      continue;
    }
    const text = child.type === 'text' ? child.value : '';
    const found = [...text.matchAll(PLACEHOLDER)].find(([placeholder]) => {
      const mark = marks.only(placeholder);
      return mark?.type === 'pageBreak' || mark?.type === 'bibliography' || (mark?.type === 'math' && mark.display);
    });
    const mark = found && marks.only(found[0]);
    if (!found || !mark || !('place' in mark)) {
      run.push(child);
      continue;
    }
    const before = text.slice(0, found.index);
    run.push(origins.copy(child, { type: 'text', value: before }));
    endRun();
    const rest = text.slice(found.index + found[0].length);
    queue.unshift(origins.copy(child, { type: 'text', value: rest }, before.split('\n').length - 1));
    if (mark.type === 'math') blocks.push(equation(mark.tex, takeAttributes(queue), mark.place, assembly));
    else if (mark.type === 'pageBreak') blocks.push({ type: 'pageBreak' });
    else blocks.push(origins.set({ type: 'bibliography', entries: [] }, mark.place));
  }
  endRun();
  return blocks;
}

/** Removes and gives what is inside the braces that the next text starts with. */
function takeAttributes([next]: PhrasingContent[]): string {
  if (next?.type !== 'text') return '';
  const [whole, inside] = LEADING_ATTRIBUTES.exec(next.value) ?? ['', ''];
  next.value = next.value.slice(whole.length);
  return inside;
}

function equation(tex: string, attributes: string, place: Place, assembly: Assembly): DisplayMath {
  warnOfTagInMath(tex, place, assembly);
  const { id } = readAttributes(attributes, 'an equation', []);
  return { type: 'math', value: tex.trim(), data: { place, ...(id && { anchor: define(id, place, assembly) }) } };
}
