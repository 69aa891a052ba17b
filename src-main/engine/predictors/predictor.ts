import type { Fleet } from '../simulator.ts';
import type { ZoneOutlooks } from '../stages/outlook.ts';

/** The first stage: the vehicles each zone can spare (positive) or lacks (negative). The paper's b. */
export type Predictor = (fleet: Fleet, zones: ZoneOutlooks) => Int32Array;
