import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../src-main/model/statistics.ts';
import { glpkTransportSolver } from '../../src-main/solvers/glpk.ts';
import { solveTransport } from '../../src-main/solvers/transport.ts';

const glpk = await glpkTransportSolver();

test.each([solveTransport, glpk])('gives up the best route when two others pay more together', (solve) => {
  const routes = [
    { source: 0, sink: 0, profit: 5 },
    { source: 0, sink: 1, profit: 4 },
    { source: 1, sink: 0, profit: 3 },
  ];
  expect([...solve({ supply: [1, 1], demand: [1, 1], routes })]).toEqual([0, 1, 1]);
});

test('min-cost flow and GLPK reach the same optimum within the limits', () => {
  const amounts = fc.array(fc.nat(20), { minLength: 10, maxLength: 10 });
  const route = fc.record({ source: fc.nat(9), sink: fc.nat(9), profit: fc.integer({ min: -5, max: 30 }) });
  fc.assert(
    fc.property(
      fc.record({ supply: amounts, demand: amounts, routes: fc.array(route, { maxLength: 60, size: 'max' }) }),
      (problem) => {
        const total = (shipped, weight) => sum(problem.routes.map((each, index) => shipped[index] * weight(each)));
        const [ours, theirs] = [solveTransport(problem), glpk(problem)];
        expect(total(ours, (each) => each.profit)).toBe(total(theirs, (each) => each.profit));
        for (let node = 0; node < 10; node++) {
          expect(total(ours, (each) => each.source === node)).toBeLessThanOrEqual(problem.supply[node]);
          expect(total(ours, (each) => each.sink === node)).toBeLessThanOrEqual(problem.demand[node]);
        }
      },
    ),
    { numRuns: 300 },
  );
});
