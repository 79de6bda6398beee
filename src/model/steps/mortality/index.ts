import type { BuiltInStep } from '../../step.js';
import { lifeTable } from './life-table.js';
import { standardise } from './standardise.js';

export const mortalitySteps: BuiltInStep[] = [lifeTable, standardise];
