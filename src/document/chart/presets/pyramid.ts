import { SEXES } from '../../../cube/dimension.js';
import { fail } from '../../../diagnostics/problem.js';
import { arrange, type Sketch, valueAxes } from '../arrange.js';
import type { Axis, Box, Figure, Stroke, Vertex } from '../figure.js';
import { asCategories } from '../label-axis.js';
import { fillsOf, ramp } from '../palette.js';
import { extentOf, gather, type Point } from '../points.js';
import type { PresetChart } from '../preset-chart.js';
import { stack } from '../stack.js';

/** Males to the left and females to the right, on one scale. */
export function pyramid(chart: PresetChart): Figure {
  const { channels, labels, panels, theme, display } = chart;
  const { y = 'age', outline, color } = channels;
  checkPyramid(chart);
  const placement = asCategories(y, chart, true);
  const [fills, legend] = fillsOf(chart);
  const [filled, ...outlined] = (outline && labels.get(outline)) || [];
  // Outlines need a pale fill behind them.
  const plain = outline ? ramp([theme.fills[0], 'white'], 1, 0, 0.62)[0] : undefined;
  const strokes = outlined.map((_, index): Stroke => ({
    color: [theme.ink, ...theme.lines.slice(1)][index % theme.lines.length],
    dash: theme.dashes[index % theme.dashes.length],
    width: 1.5,
  }));
  const isFine = placement.positions.size > 40;
  const half = isFine ? 0.5 : 0.45;
  const rowOf = ({ cell }: Point): number => placement.positions.get(cell[y]) ?? 0;
  const sideOf = ({ cell }: Point): number => (cell.sex === 'male' ? -1 : 1);

  const sketches = panels.map(({ points }): Sketch => {
    const pilesOf = (label?: string): ReturnType<typeof stack>[] =>
      gather(
        points.filter(({ cell }) => !outline || cell[outline] === label),
        'sex',
        y,
      )
        .map((pile) => stack(pile, chart))
        .filter(({ length }) => length > 0);
    const boxes = pilesOf(filled)
      .flat()
      .map(({ point, layer, from, to }): Box => {
        const [row, side] = [rowOf(point), sideOf(point)];
        const fill = color ? fills[layer] : (plain ?? fills[side < 0 ? 0 : 1 % fills.length]);
        return {
          x: side * from,
          x2: side * to,
          y: row - half,
          y2: row + half,
          color: fill,
          ...(isFine && { edge: fill }),
        };
      });
    const lines = outlined.flatMap((label, index) =>
      [-1, 1].map((side) => {
        const widths = new Map(
          pilesOf(label).flatMap((pile) =>
            sideOf(pile[0].point) === side ? [[rowOf(pile[0].point), pile[pile.length - 1].to]] : [],
          ),
        );
        const vertices = [...placement.positions.values()].flatMap((row) =>
          [-0.5, 0.5].map((edge): Vertex => [side * (widths.get(row) ?? 0), row + edge]),
        );
        return { ...strokes[index], vertices: [...vertices, [0, placement.positions.size - 0.5] as Vertex] };
      }),
    );
    const reach = [...boxes.map(({ x2 }) => x2), ...lines.flatMap(({ vertices }) => vertices.map(([x]) => x))];
    const rules = [{ x: 0, color: 'white', dash: [], width: 1 }];
    return { marks: { boxes, lines, rules }, values: [0, extentOf(reach.map(Math.abs))[1]] };
  });

  if (outline && color) for (const entry of legend.entries) entry.text += ` (${display.label(outline, filled)})`;
  else if (outline) legend.entries.push({ text: display.label(outline, filled), fill: plain as string });
  legend.entries.push(
    ...outlined.map((label, index) => ({ text: display.label(outline ?? '', label), stroke: strokes[index] })),
  );
  const oneSide = valueAxes(chart, sketches, 'across');
  const figure = arrange(chart, {
    legend,
    marks: sketches.map(({ marks }) => marks),
    across: (panel, length) => mirrored(oneSide(panel, length / 2)),
    up: (_, length) => placement.axis(length, 'up'),
    height: panels.length > 3 ? theme.height * 0.85 : theme.height * 1.1,
  });
  for (const { marks, width } of figure.plots) {
    const [male, female] = SEXES.map((sex) => display.label('sex', sex));
    marks.notes = {
      texts: [
        { text: male, x: width / 4, y: -12, align: 'center' },
        { text: female, x: (width * 3) / 4, y: -12, align: 'center' },
      ],
    };
  }
  return figure;
}

function mirrored(axis: Axis): Axis {
  const left = axis.ticks.filter(({ at }) => at > 0).map(({ at, lines }) => ({ at: -at, lines }));
  return { ...axis, domain: [-axis.domain[1], axis.domain[1]], ticks: [...left.reverse(), ...axis.ticks] };
}

function checkPyramid({ labels, points, source }: PresetChart): void {
  const place = source.placeOf(['data']);
  const sexes = labels.get('sex') ?? [];
  if (sexes.length !== 2 || !SEXES.every((sex) => sexes.includes(sex))) {
    fail(`a pyramid needs the sexes male and female, and the data has ${sexes.join(', ')}`, {
      place,
      hint: 'select them, as in [sex=[male, female]], or use the type bar',
    });
  }
  if (points.some(({ value }) => value < 0)) {
    fail('a pyramid cannot show a value below zero: it would lie on the side of the other sex', {
      place,
      hint: 'use the type bar with color: sex and horizontal: true',
    });
  }
}
