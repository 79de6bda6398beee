import { broadcast, cubeOption, defineStep, fail } from 'cohortpress';

// The study prints ten-year age groups every five years. Splitting each one afresh would move people between cohorts.
export default defineStep({
  name: 'newcomers',
  summary: 'The younger half of an age group: those who are not survivors of its younger half one step before.',
  options: {
    group: cubeOption({ kinds: ['count'] }).describe('People in the whole group, by year.'),
    first: cubeOption({ kinds: ['count'] }).describe('People in its younger half in the first year.'),
    survival: cubeOption().describe('The share of them who reach the older half, by the year that they set out.'),
  },
  run({ group, first, survival }) {
    const year = group.dimension('year');
    if (survival.labels('year').join() !== year.labels.join()) fail('survival must have the same years as group');
    return broadcast(
      {
        group: { cube: group, on: ['year'] },
        first: { cube: first, on: [] },
        survival: { cube: survival, on: ['year'] },
      },
      { younger: { on: [year], kind: 'count' } },
      (given, { younger }) => {
        younger[0] = given.first[0];
        for (let step = 1; step < younger.length; step++) {
          younger[step] = given.group[step] - younger[step - 1] * given.survival[step - 1];
          if (younger[step] < 0) fail(`the survivors outnumber the whole group in ${year.labels[step]}`);
        }
      },
    ).younger;
  },
});
