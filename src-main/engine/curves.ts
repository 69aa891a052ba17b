import { CURVE_MINUTES, type Curves, type Outcome } from '../model/run.ts';
import type { Requests, Scenario } from '../model/scenario.ts';

/** Each zone's stock, requests and losses through the day, averaged over these days. */
export function curvesOf(scenario: Scenario, days: { requests: Requests; outcome: Outcome }[]): Curves {
  const steps = Math.ceil(scenario.minutes / CURVE_MINUTES);
  const table = (): Float32Array => new Float32Array(scenario.zones.length * steps);
  const curves = { steps, stock: table(), requests: table(), lost: table() };
  const add = (values: Float32Array, zone: number, minute: number, amount: number): void => {
    if (minute < scenario.minutes) values[zone * steps + Math.floor(minute / CURVE_MINUTES)] += amount / days.length;
  };

  for (const { requests, outcome } of days) {
    for (let trip = 0; trip < requests.start.length; trip++) {
      const served = outcome.served[trip];
      add(curves.requests, requests.origin[trip], requests.start[trip], 1);
      add(curves.lost, requests.origin[trip], requests.start[trip], 1 - served);
      add(curves.stock, requests.origin[trip], requests.start[trip], -served);
      add(curves.stock, requests.destination[trip], requests.end[trip], served);
    }
    outcome.moves.forEach(({ from, to, pickup, arrival }, move) => {
      add(curves.stock, from, pickup, -outcome.moved[move]);
      add(curves.stock, to, arrival, outcome.moved[move]);
    });
  }
  const snapshotStep = Math.floor((scenario.snapshot?.minute ?? -1) / CURVE_MINUTES);
  scenario.start.forEach((stock, zone) => {
    for (let step = 0, at = zone * steps; step < steps; step++, at++) {
      stock =
        scenario.snapshot && step === snapshotStep
          ? scenario.snapshot.parked[zone]
          : Math.max(0, stock + curves.stock[at]);
      curves.stock[at] = stock;
    }
  });
  return curves;
}
