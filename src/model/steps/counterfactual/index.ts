import type { BuiltInStep } from '../../step.js';
import { arriaga } from './arriaga.js';
import { minimumAcross } from './minimum-across.js';
import { recordHolder } from './record-holder.js';
import { residualMigration } from './residual-migration.js';
import { smoothSurfaceStep } from './smooth-surface.js';

export const counterfactualSteps: BuiltInStep[] = [
  smoothSurfaceStep,
  recordHolder,
  minimumAcross,
  residualMigration,
  arriaga,
];
