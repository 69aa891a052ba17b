// Solves a budgeted flow as a linear program with HiGHS.
import highsModule, { type Highs, type Model } from 'highs';
import type { BudgetedNetwork } from './budgeted-flow.ts';
import { UNLIMITED } from './min-cost-flow.ts';

export interface LinearOptions {
  seconds: number;
  /** Arcs from this one on are many and seldom used. They join the program only when their prices show they pay. */
  firstOptional?: number;
  onIteration?: (round: number, iteration: number) => void;
}

export interface LinearSolution {
  /** Keeps every limit. There is none if time ran out before the first answer. */
  flow?: Float64Array;
  /** False when time ran out. */
  optimal: boolean;
}

/** Each round admits this many arcs into, and out of, each node. */
const ARCS_PER_NODE = 3;
/** A reduced cost this close to zero is rounding. */
const TOLERANCE = 1e-3;
const PRIMAL_SIMPLEX = { solver: 'simplex', simplex_strategy: 4 };

// The package's types describe its CommonJS build, but Node loads its ES module, whose default export is the loader.
const loadHighs = highsModule as unknown as typeof highsModule.default;
// One instance a thread, as WebAssembly memory is never given back.
let instance: Promise<Highs> | undefined;

export async function solveBudgetedFlow(network: BudgetedNetwork, options: LinearOptions): Promise<LinearSolution> {
  const highs = await (instance ??= loadHighs());
  const deadline = performance.now() + 1000 * options.seconds;
  const { firstOptional = network.cost.length } = options;
  const waiting = new Uint8Array(network.cost.length).fill(1, firstOptional);
  let arcs = Array.from({ length: firstOptional }, (_, arc) => arc).concat(
    admit(network, waiting, (arc) => -1 / (1 + network.cost[arc])),
  );
  let flow: Float64Array | undefined;

  const model = highs.createModel(programOf(network, arcs));
  try {
    for (let round = 1; performance.now() < deadline; round++) {
      // Interior points are quickest from cold. Once most arcs are in, a corner is needed for the simplex method to go on from.
      const method: Record<string, string | number> =
        round <= 2 ? { solver: 'ipm', run_crossover: round === 2 ? 'on' : 'off' } : PRIMAL_SIMPLEX;
      const secondsLeft = Math.max(0, deadline - performance.now()) / 1000;
      model.options.set({ output_flag: false, ...method, time_limit: model.getRunTime() + secondsLeft });
      if (!run(highs, model, (iteration) => options.onIteration?.(round, iteration))) break;

      const { colValue, rowDual } = model.getSolution();
      flow = new Float64Array(network.cost.length);
      for (const [column, arc] of arcs.entries()) flow[arc] = colValue[column];
      const paying = admit(network, waiting, (arc) => reducedCost(network, arc, rowDual) + TOLERANCE);
      if (paying.length === 0 && (round > 1 || options.firstOptional === undefined)) return { flow, optimal: true };
      const { colCost: cost, colLower: lower, colUpper: upper, matrix } = programOf(network, paying);
      if (paying.length > 0) model.addCols({ cost, lower, upper, matrix });
      arcs = arcs.concat(paying);
    }
  } finally {
    model.dispose();
  }
  return { flow, optimal: false };
}

/** Says whether the optimum was reached in time. */
function run(highs: Highs, model: Model, onIteration: (iteration: number) => void): boolean {
  const { callbackType, modelStatus } = highs.constants;
  let iteration = 0;
  const callbacks = { [callbackType.ipmInterrupt]: () => void onIteration(++iteration) };
  let status = model.run(callbacks).modelStatus;
  if (status === modelStatus.unknown) {
    // HiGHS could not vouch for an interior point; it can for a corner.
    model.options.set({ run_crossover: 'on' });
    status = model.run(callbacks).modelStatus;
  }
  if (status === modelStatus.optimal || status === modelStatus.timeLimit) return status === modelStatus.optimal;
  throw new Error(`HiGHS found no optimum (status ${status}).`);
}

/** A row for each node's balance, then one for each budget; a column for each of these arcs. */
function programOf(network: BudgetedNetwork, arcs: number[]) {
  const nodes = network.supply.length;
  const size = { numRows: nodes + network.budgets.length, numCols: arcs.length };
  // The balances sum to zero, so one is implied by the rest. Leaving out the largest demand's also leaves out the densest row.
  const implied = network.supply.indexOf(network.supply.reduce((least, supply) => Math.min(least, supply)));
  const [starts, indices, values] = [[0], [] as number[], [] as number[]];
  const enter = (row: number, value: number): void => void (row !== implied && indices.push(row) && values.push(value));
  for (const arc of arcs) {
    enter(network.from[arc], 1);
    enter(network.to[arc], -1);
    for (let entry = network.firstSpending[arc]; entry < network.firstSpending[arc + 1]; entry++) {
      enter(nodes + network.spentFrom[entry], network.spent[entry]);
    }
    starts.push(indices.length);
  }
  const supply = network.supply.with(implied, 0);
  return {
    ...size,
    colCost: Float64Array.from(arcs, (arc) => network.cost[arc]),
    colLower: new Float64Array(arcs.length),
    colUpper: Float64Array.from(arcs, (arc) =>
      network.capacity[arc] === UNLIMITED ? Infinity : network.capacity[arc],
    ),
    rowLower: [...supply, ...network.budgets.map(() => -Infinity)],
    rowUpper: [...supply, ...network.budgets],
    matrix: {
      format: 'csc',
      ...size,
      starts: new Int32Array(starts),
      indices: new Int32Array(indices),
      values: new Float64Array(values),
    } as const,
  };
}

function reducedCost(network: BudgetedNetwork, arc: number, prices: Float64Array): number {
  let cost = network.cost[arc] - prices[network.from[arc]] + prices[network.to[arc]];
  for (let entry = network.firstSpending[arc]; entry < network.firstSpending[arc + 1]; entry++) {
    cost -= prices[network.supply.length + network.spentFrom[entry]] * network.spent[entry];
  }
  return cost;
}

/** Takes the waiting arcs with the most negative scores, a few at each node. */
function admit(network: BudgetedNetwork, waiting: Uint8Array, score: (arc: number) => number): number[] {
  const scores = Float64Array.from(waiting, (waits, arc) => (waits ? score(arc) : 0));
  const candidates: number[] = [];
  scores.forEach((value, arc) => value < 0 && candidates.push(arc));
  const [leaving, entering] = [new Int32Array(network.supply.length), new Int32Array(network.supply.length)];
  const admitted = candidates
    .sort((a, b) => scores[a] - scores[b])
    .filter((arc) => Math.min(leaving[network.from[arc]]++, entering[network.to[arc]]++) < ARCS_PER_NODE);
  for (const arc of admitted) waiting[arc] = 0;
  return admitted;
}
