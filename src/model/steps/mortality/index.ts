import type { BuiltInStep } from '../../step.js';
import { annualReduction } from './annual-reduction.js';
import { annuities } from './annuities.js';
import { cohortLifeTable } from './cohort-life-table.js';
import { lifeTable } from './life-table.js';
import { projectMortality } from './project-mortality.js';
import { standardise } from './standardise.js';
import { survivalAge } from './survival-age.js';

export const mortalitySteps: BuiltInStep[] = [
  lifeTable,
  cohortLifeTable,
  survivalAge,
  annuities,
  standardise,
  annualReduction,
  projectMortality,
];
