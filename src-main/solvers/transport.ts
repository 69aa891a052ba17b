import { FlowNetwork, solveMinCostFlow } from './min-cost-flow.ts';

export interface Route {
  source: number;
  sink: number;
  /** For each unit shipped. A whole number. */
  profit: number;
}

/** Ship whole units along routes for the most profit, within each source's supply and each sink's demand. */
export interface TransportProblem {
  supply: number[];
  demand: number[];
  routes: Route[];
}

/** Gives the units shipped on each route. */
export type TransportSolver = (problem: TransportProblem) => Int32Array;

export function solveTransport({ supply, demand, routes }: TransportProblem): Int32Array {
  // One more node takes the supply that is not shipped and makes up the demand that is not met.
  const slack = supply.length + demand.length;
  const network = new FlowNetwork(slack + 1);
  for (const route of routes) network.addArc(route.source, supply.length + route.sink, -route.profit);
  supply.forEach((units, source) => {
    network.supply[source] = units;
    network.supply[slack] -= units;
    network.addArc(source, slack, 0);
  });
  demand.forEach((units, sink) => {
    network.supply[supply.length + sink] = -units;
    network.supply[slack] += units;
    network.addArc(slack, supply.length + sink, 0);
  });
  return solveMinCostFlow(network).flow.subarray(0, routes.length);
}
