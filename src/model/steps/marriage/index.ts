import type { BuiltInStep } from '../../step.js';

export const marriageSteps: BuiltInStep[] = [];
