import type { BuiltInStep } from '../../step.js';

export const counterfactualSteps: BuiltInStep[] = [];
