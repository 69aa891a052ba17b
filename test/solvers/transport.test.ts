import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../src-main/model/statistics.ts';
import { glpkTransportSolver } from '../../src-main/solvers/glpk.ts';
import { solveTransport } from '../../src-main/solvers/transport.ts';

const glpk = await glpkTransportSolver();

test.each([solveTransport, glpk])('gives up the best route when two others pay more together', (solve) => {
  const shipments = solve({ supply: [1, 1], demand: [1, 1], profit: Int32Array.of(5, 4, 3, 0) });
  expect(new Set(shipments)).toEqual(
    new Set([
      { source: 0, sink: 1, units: 1 },
      { source: 1, sink: 0, units: 1 },
    ]),
  );
});

test('min-cost flow and GLPK reach the same optimum within the limits', () => {
  const amounts = fc.array(fc.nat(20), { maxLength: 12, size: 'max' });
  const problems = fc.tuple(amounts, amounts, fc.constantFrom(2, 30)).chain(([supply, demand, max]) => {
    const routes = supply.length * demand.length;
    return fc
      .int32Array({ min: -max, max, minLength: routes, maxLength: routes })
      .map((profit) => ({ supply, demand, profit }));
  });
  fc.assert(
    fc.property(problems, (problem) => {
      const total = (shipments, weight) => sum(shipments.map((each) => each.units * weight(each)));
      const profit = ({ source, sink }) => problem.profit[source * problem.demand.length + sink];
      const ours = solveTransport(problem);
      expect(total(ours, profit)).toBe(total(glpk(problem), profit));
      expect(ours.filter((each) => each.units <= 0 || profit(each) <= 0)).toEqual([]);
      problem.supply.forEach((most, source) =>
        expect(total(ours, (each) => each.source === source)).toBeLessThanOrEqual(most),
      );
      problem.demand.forEach((most, sink) =>
        expect(total(ours, (each) => each.sink === sink)).toBeLessThanOrEqual(most),
      );
    }),
    { numRuns: 1000 },
  );
});
