import type { BuiltInStep } from '../step.js';
import { agesSteps } from './ages/index.js';
import { counterfactualSteps } from './counterfactual/index.js';
import { generalSteps } from './general/index.js';
import { healthSteps } from './health/index.js';
import { marriageSteps } from './marriage/index.js';
import { mortalitySteps } from './mortality/index.js';
import { projectionSteps } from './projection/index.js';
import { uncertaintySteps } from './uncertainty/index.js';

/** The built-in steps under the headings of the reference. */
export const STEP_FAMILIES: Readonly<Record<string, readonly BuiltInStep[]>> = {
  General: generalSteps,
  'Ages and years': agesSteps,
  Mortality: mortalitySteps,
  Projection: projectionSteps,
  Marriage: marriageSteps,
  'Health and small areas': healthSteps,
  'Smoothing and counterfactuals': counterfactualSteps,
  Uncertainty: uncertaintySteps,
};

export const STEPS: ReadonlyMap<string, BuiltInStep> = new Map(
  Object.values(STEP_FAMILIES)
    .flat()
    .map((step) => [step.name, step]),
);
