import type { Predictor } from './predictor.ts';

/** Supposes that no trip yet to begin will end in the zone. */
export const worstCase: Predictor = (_, { parked, inbound, promised, expectedRequests }) =>
  parked.map((stock, zone) => Math.round(stock + inbound[zone] - promised[zone] - expectedRequests[zone]));
