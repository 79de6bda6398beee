import type { BuiltInStep } from '../../step.js';

export const uncertaintySteps: BuiltInStep[] = [];
