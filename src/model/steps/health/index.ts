import type { BuiltInStep } from '../../step.js';

export const healthSteps: BuiltInStep[] = [];
