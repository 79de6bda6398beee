import type { BuiltInStep } from '../../step.js';

export const projectionSteps: BuiltInStep[] = [];
