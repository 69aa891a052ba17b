import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FlowNetwork, solveMinCostFlow } from '../../src-main/solvers/min-cost-flow.ts';

test('fills the cheap path before the dear one', () => {
  const network = new FlowNetwork(3);
  network.supply.set([5, 0, -5]);
  network.addArc(0, 1, 1, 3);
  network.addArc(1, 2, 1);
  network.addArc(0, 2, 5);
  expect([...solveMinCostFlow(network).flow]).toEqual([3, 3, 2]);
});

test('says so when the supplies cannot be met', () => {
  const network = new FlowNetwork(2);
  network.supply.set([2, -2]);
  network.addArc(0, 1, 1, 1);
  expect(() => solveMinCostFlow(network)).toThrow('No flow meets');
});

test('every answer is feasible and carries its proof of optimality', () => {
  const arc = fc.record({
    from: fc.nat(14),
    to: fc.nat(14),
    cost: fc.integer({ min: -9, max: 9 }),
    flow: fc.nat(4),
    spare: fc.nat(4),
  });
  fc.assert(
    fc.property(fc.array(arc, { maxLength: 120, size: 'max' }), (arcs) => {
      // Supplies are taken from a flow that exists, so that the problem has an answer.
      const network = new FlowNetwork(15);
      for (const { from, to, cost, flow, spare } of arcs) {
        network.addArc(from, to, cost, flow + spare);
        network.supply[from] += flow;
        network.supply[to] -= flow;
      }
      const { flow, potential } = solveMinCostFlow(network);
      const left = network.supply.slice();
      arcs.forEach(({ from, to, cost }, index) => {
        left[from] -= flow[index];
        left[to] += flow[index];
        const reducedCost = cost + potential[from] - potential[to];
        expect(flow[index]).toBeGreaterThanOrEqual(reducedCost < 0 ? network.capacity[index] : 0);
        expect(flow[index]).toBeLessThanOrEqual(reducedCost > 0 ? 0 : network.capacity[index]);
      });
      expect(left).toEqual(new Int32Array(15));
    }),
    { numRuns: 500 },
  );
});
