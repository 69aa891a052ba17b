import type { Flow, Undone } from '../../model/decision.ts';
import { range } from '../../model/statistics.ts';
import type { Route } from '../../solvers/transport.ts';
import { moveMinutes } from '../crew.ts';
import type { Stages } from './stages.ts';

/** The second stage, the paper's Problem 1: how many vehicles go from each feeder to each receiver, nearest first. */
export function selectFlows(
  { scenario, horizons, solve }: Stages,
  imbalance: Int32Array,
): { flows: Flow[]; undone: Undone[] } {
  const feeders = range(imbalance.length).filter((zone) => imbalance[zone] > 0);
  const receivers = range(imbalance.length).filter((zone) => imbalance[zone] < 0);
  const routes: Route[] = [];
  feeders.forEach((from, source) =>
    receivers.forEach((to, sink) => {
      const profit = horizons.relocation - moveMinutes(scenario, from, to);
      if (profit > 0) routes.push({ source, sink, profit });
    }),
  );
  const shipped = solve({
    supply: feeders.map((zone) => imbalance[zone]),
    demand: receivers.map((zone) => -imbalance[zone]),
    routes,
  });

  const flows: Flow[] = [];
  const left = imbalance.slice();
  shipped.forEach((vehicles, route) => {
    if (vehicles === 0) return;
    const [from, to] = [feeders[routes[route].source], receivers[routes[route].sink]];
    flows.push({ from, to, vehicles });
    left[from] -= vehicles;
    left[to] += vehicles;
  });
  // At the optimum, a feeder with vehicles left is out of reach of every receiver that still lacks some.
  const reason = left.some((vehicles) => vehicles > 0) ? 'too-far' : 'no-spare';
  return { flows, undone: receivers.filter((to) => left[to] < 0).map((to) => ({ to, vehicles: -left[to], reason })) };
}
