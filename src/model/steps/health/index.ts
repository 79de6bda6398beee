import type { BuiltInStep } from '../../step.js';
import { applyRates } from './apply-rates.js';
import { cohortFertility } from './cohort-fertility.js';
import { combinePrevalence } from './combine-prevalence.js';
import { extrapolateTrend } from './extrapolate-trend.js';
import { gompertzTail } from './gompertz-tail.js';
import { graduate } from './graduate.js';
import { movingAverage } from './moving-average.js';
import { netMigration } from './net-migration.js';
import { rake } from './rake.js';
import { regionalSurvival } from './regional-survival.js';
import { splitGrowth } from './split-growth.js';
import { sullivan } from './sullivan.js';
import { trendPrevalence } from './trend-prevalence.js';

export const healthSteps: BuiltInStep[] = [
  applyRates,
  cohortFertility,
  combinePrevalence,
  extrapolateTrend,
  gompertzTail,
  graduate,
  movingAverage,
  netMigration,
  rake,
  regionalSurvival,
  splitGrowth,
  sullivan,
  trendPrevalence,
];
