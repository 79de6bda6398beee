import type { BuiltInStep } from '../../step.js';

export const agesSteps: BuiltInStep[] = [];
