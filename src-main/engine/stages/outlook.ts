import type { Outlook } from '../../model/decision.ts';
import type { ZoneCurves } from '../forecast/zone-curves.ts';
import type { Fleet } from '../simulator.ts';

export type ZoneOutlooks = Omit<Outlook, 'imbalance'>;

/** Each zone's stock, the vehicles due there within `dueMinutes`, and the requests within `outlookMinutes`. */
export function lookAhead(
  fleet: Fleet,
  requests: ZoneCurves,
  dueMinutes: number,
  outlookMinutes: number,
): ZoneOutlooks {
  const { minute, parked, arriving, pending } = fleet;
  const zones = parked.length;
  const inbound = new Int32Array(zones);
  const promised = new Int32Array(zones);
  const lastDue = Math.min(minute + dueMinutes, requests.minutes - 1);
  for (let due = minute + 1; due <= lastDue; due++) {
    for (let zone = 0; zone < zones; zone++) inbound[zone] += arriving[due * zones + zone];
  }
  for (const move of pending) {
    promised[move.from] += move.vehicles;
    inbound[move.to] += move.vehicles;
  }
  const expectedRequests = new Float32Array(zones).map((_, zone) =>
    requests.between(zone, minute, minute + outlookMinutes),
  );
  return { parked: parked.slice(), inbound, promised, expectedRequests };
}
