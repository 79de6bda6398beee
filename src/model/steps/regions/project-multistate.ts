import { cellAt, type Cube } from '../../../cube/cube.js';
import { grossMoves } from '../../../cube/meaning/moves.js';
import { projectGroups } from '../../../demography/regions/multistate.js';
import { fail } from '../../../diagnostics/problem.js';
import { broadcast, type ResultShape } from '../../step-kit/broadcast.js';
import { builtInStep } from '../../step-kit/step.js';
import { frameOf, warnOfMissingOld, warnOfShortLabel } from '../projection/frame.js';
import { withAlternatives } from '../projection/project.js';
import { Shortfalls } from '../projection/shortfalls.js';
import { timetableOf } from '../projection/timetable.js';
import { stepPlanOf } from '../projection/vital-rates.js';
import { controlInputs } from './control-inputs.js';
import { groupsIn } from './groups.js';
import { multistateInputs } from './multistate-inputs.js';
import { multistateOptions } from './multistate-options.js';

const MOVER_EXPOSURE = { end: 0, half: 0.5, start: 1 };

export const projectMultistate = builtInStep({
  name: 'project-multistate',
  summary: 'Projects areas, nationalities or other groups together, with moves between them and control totals.',
  method: [
    'Each group survives and bears children as in `project`. Probabilities are for a whole step, by the age reached at its end, so the newborn have those of the first age. Whoever does not move stays. Moves across different dimensions are independent among those who do not emigrate.',
    'The `held` are taken out before each step and put back after it. `controls` are then met, and the next step starts from the result. For every group and cohort, start + births − deaths + moves_in − moves_out + immigration − emigration + adjustment = end. See [Regions and other groups](../methods/regions.md).',
  ].join('\n\n'),
  source: 'Rogers (1995), Multiregional Demography: Principles, Methods and Extensions.',
  options: multistateOptions,
  runsFrom: 'start',
  results: {
    population: 'The people, the held included, by group, year, sex and age',
    births: 'Births, by year and the group and sex of the child',
    deaths: 'Deaths by cohort: `age` is the age reached by the end of the step, as in all that follow',
    moves_in: 'People who come from another group',
    moves_out: 'People who go to another group',
    immigration: 'People who come from outside',
    emigration: 'People who leave all groups',
    adjustment: 'What `controls` added, and what keeps the `held` at their ages',
  },
  run(options, context) {
    const { to, interval } = options;
    const frame = context.about('start', () => frameOf('start', options.start, options.from, interval));
    warnOfMissingOld('start', frame, context);
    const { from, sex, age } = frame;
    if (to <= from) context.about('to', () => fail(`to is ${to}, and must be after the start in ${from}`));
    const timetable = timetableOf({ from, to, interval, yearsInStep: options.years_in_step });
    warnOfShortLabel(timetable, context);
    const { dates, periods } = timetable;
    const setting = { frame, timetable, context };
    const groups = groupsIn(frame.start);
    const inputs = multistateInputs(options, groups, setting);
    const controls = controlInputs(options, groups, setting);
    const plan = {
      cohorts: stepPlanOf(frame, options),
      moverExposure: MOVER_EXPOSURE[options.move_timing],
      isFertilityByCohort: options.mother_age === 'reached',
    };
    const byCohort: ResultShape = { on: [...groups, periods, sex, age], kind: 'flow' };
    const shortfalls = new Shortfalls();

    const results = broadcast(
      { ...inputs.operands, ...controls.operands },
      {
        population: { on: [...groups, dates, sex, age], kind: 'count' },
        births: { on: [...groups, periods, sex], kind: 'flow' },
        deaths: byCohort,
        moves_in: byCohort,
        moves_out: byCohort,
        immigration: byCohort,
        emigration: byCohort,
        adjustment: byCohort,
      },
      (slices, targets, where) =>
        projectGroups(plan, inputs.read(slices, controls.read(slices)), targets, {
          ...controls.listener,
          onShortfall: (step, group, row, cohort, shortfall) =>
            shortfalls.add(shortfall, () => ({
              ...where(),
              ...cellAt(groups, group),
              year: periods.labels[step],
              sex: sex.labels[row],
              age: age.labels[cohort],
            })),
        }),
    );
    shortfalls.report(context);
    controls.report();
    const across = Object.keys(options.moves);
    results.moves_in = results.moves_in.knowing({ moves: grossMoves('in', across) });
    results.moves_out = results.moves_out.knowing({ moves: grossMoves('out', across) });
    const named = Object.entries<Cube>(results);
    return Object.fromEntries(named.map(([name, cube]) => [name, withAlternatives(cube, frame.start.names)]));
  },
});
