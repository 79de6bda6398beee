import type { BuiltInStep } from '../../step.js';
import { dependencyRatios } from './dependency-ratios.js';
import { medianAge } from './median-age.js';
import { project } from './project.js';
import { retirementAge } from './retirement-age.js';

export const projectionSteps: BuiltInStep[] = [project, medianAge, dependencyRatios, retirementAge];
