import type { BuiltInStep } from '../../step.js';
import { lifeTable } from './life-table.js';

export const mortalitySteps: BuiltInStep[] = [lifeTable];
