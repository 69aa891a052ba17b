import type { DayTrips } from '../model/run.ts';
import type { Requests } from '../model/scenario.ts';
import { apportion } from '../model/statistics.ts';

/** Each zone gets vehicles in proportion to the trips that start there. */
export function spreadByDemand(fleet: number, zones: number, days: Requests[]): Int32Array {
  const demand = new Float64Array(zones);
  for (const { origin } of days) for (const zone of origin) demand[zone]++;
  return apportion(fleet, demand);
}

/** The vehicles seen in the last week of these days; 0 where trips carry no vehicle ids. */
export function vehiclesSeen(days: DayTrips[]): number {
  return new Set(days.slice(-7).flatMap(({ trips }) => trips.vehicleIds.filter(Boolean))).size;
}

export function mostTripsAtOnce({ start, end }: Requests): number {
  const ends = end.toSorted();
  let [ended, most] = [0, 0];
  start.forEach((minute, trip) => {
    while (ends[ended] <= minute) ended++;
    most = Math.max(most, trip + 1 - ended);
  });
  return most;
}
