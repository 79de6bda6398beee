import type { BuiltInStep } from '../../step.js';

export const mortalitySteps: BuiltInStep[] = [];
