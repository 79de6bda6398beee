import type { Format } from './format.js';
import { humanDatabases } from './hmd.js';

/** The formats that are known by content. The first to know a table reads it. */
export const FORMATS: readonly Format[] = [humanDatabases];
