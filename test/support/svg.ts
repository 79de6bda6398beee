import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { textWidth } from '../../src/document/chart/text-width.js';

type Attributes = Record<string, string>;
export interface Shape {
  tag: string;
  attributes: Attributes;
  text: string;
  /** Its origin on the page. */
  x: number;
  y: number;
}

/** The elements of a chart, each with the translations of the groups around it added up. */
export function shapesOf(svg: string): Shape[] {
  const validity = XMLValidator.validate(svg);
  if (validity !== true) throw new Error(validity.err.msg);
  type Element = Record<string, Element[]>;
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
  });
  const textIn = (children: Element[]): string =>
    children.map((child) => child['#text'] ?? textIn(child.tspan ?? [])).join('\n');
  const visit = (elements: Element[], left: number, top: number): Shape[] =>
    elements.flatMap((element) => {
      const [tag] = Object.keys(element);
      if (tag === '#text') return [];
      const attributes = (element[':@'] ?? {}) as unknown as Attributes;
      const [, dx = 0, dy = 0] = /translate\(([^,]+),([^)]+)\)/.exec(attributes.transform ?? '') ?? [];
      const [x, y] = [left + Number(dx), top + Number(dy)];
      return [
        { tag, attributes, x, y, text: tag === 'text' ? textIn(element[tag]) : '' },
        ...visit(element[tag], x, y),
      ];
    });
  return visit(parser.parse(svg), 0, 0);
}

export const textsOf = (svg: string) => shapesOf(svg).flatMap(({ text }) => (text ? [text] : []));

/** The box of each level line of text. */
export function textBoxes(svg: string) {
  return shapesOf(svg)
    .filter(({ text, attributes }) => text && !attributes.transform.includes('rotate') && attributes.opacity !== '0')
    .flatMap(({ text, attributes, x, y }) =>
      text.split('\n').map((line, index) => {
        const size = parseFloat(attributes['font-size']);
        const width = textWidth(line, size, 'font-weight' in attributes);
        const left = x - width * ({ middle: 0.5, end: 1 }[attributes['text-anchor']] ?? 0);
        const baseline = y + index * (size + 2);
        return { text: line, left, right: left + width, top: baseline - size * 0.7, bottom: baseline + size * 0.18 };
      }),
    );
}

/** Labels that overlap each other or leave the picture. */
export function collisionsIn({ svg, width, height }: { svg: string; width: number; height: number }) {
  const boxes = textBoxes(svg);
  return boxes.flatMap((a, index) => [
    ...(a.left < 0 || a.top < 0 || a.right > width || a.bottom > height ? [`${a.text} is clipped`] : []),
    ...boxes
      .slice(0, index)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `${a.text} hits ${b.text}`),
  ]);
}

/**
 * Reads the marks of a chart of one plot as a reader would: by the numbers printed on its axes. A rectangle is given
 * as two opposite corners. Along an axis of categories, the places are in pixels.
 */
export function readMarks(svg: string) {
  const shapes = shapesOf(svg);
  const numbers = shapes
    .filter(({ text }) => /^−?[\d,.]+$/.test(text))
    .map((shape) => ({ ...shape, value: Number(shape.text.replace('−', '-').replaceAll(',', '')) }));
  const scale = (anchor: string, side: 'x' | 'y', offset: number) => {
    const ticks = numbers.filter(({ attributes }) => attributes['text-anchor'] === anchor).slice(-2);
    if (ticks.length < 2) return (pixel: number) => pixel;
    const [a, b] = ticks;
    return (pixel: number) => a.value + ((pixel + offset - a[side]) * (b.value - a.value)) / (b[side] - a[side]);
  };
  // Axes are drawn half a pixel off, and a label's baseline is 4 below its tick.
  const [toX, toY] = [scale('middle', 'x', 0.5), scale('end', 'y', 4.5)];
  return shapes
    .filter(({ tag, attributes: { d, fill, stroke } }) => tag === 'path' && d && (fill || stroke))
    .map(({ attributes, x, y }) => {
      const box = /^M([^,]+),([^h]+)h([^v]+)v([^h]+)/.exec(attributes.d)?.slice(1).map(Number);
      const pixels = box
        ? [
            [box[0], box[1] + box[3]],
            [box[0] + box[2], box[1]],
          ]
        : [...attributes.d.matchAll(/[ML]([-\d.]+),([-\d.]+)/g)].map((match) => [Number(match[1]), Number(match[2])]);
      return {
        kind: box ? 'box' : attributes.d.includes('A') ? 'dot' : attributes.fill ? 'area' : 'line',
        color: attributes.fill ?? attributes.stroke,
        isDashed: Boolean(attributes['stroke-dasharray']),
        xs: pixels.map(([px]) => toX(x + px)),
        ys: pixels.map(([, py]) => toY(y + py)),
      };
    });
}
