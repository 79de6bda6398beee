import type { BuiltInStep } from '../../step.js';
import { compare } from './compare.js';
import { stack } from './stack.js';
import { values } from './values.js';

export const generalSteps: BuiltInStep[] = [values, stack, compare];
