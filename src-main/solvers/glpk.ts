import type { GLPK } from 'glpk.js/node';
import type { TransportSolver } from './transport.ts';

// One instance a thread: making one for each solve exhausts memory.
let instance: Promise<GLPK> | undefined;

export function loadGlpk(): Promise<GLPK> {
  return (instance ??= import('glpk.js/node').then((module) => module.default()));
}

/** States the problem as a linear program. Its corners are whole, so the simplex method needs no branching. */
export async function glpkTransportSolver(): Promise<TransportSolver> {
  const glpk = await loadGlpk();
  return ({ supply, demand, routes }) => {
    if (routes.length === 0) return new Int32Array();
    const limits = [...supply, ...demand].map((units, row) => ({
      name: `limit${row}`,
      vars: [] as { name: string; coef: number }[],
      bnds: { type: glpk.GLP_UP, lb: 0, ub: units },
    }));
    const profits = routes.map(({ source, sink, profit }, route) => {
      const name = `route${route}`;
      limits[source].vars.push({ name, coef: 1 });
      limits[supply.length + sink].vars.push({ name, coef: 1 });
      return { name, coef: profit };
    });
    const objective = { name: 'profit', direction: glpk.GLP_MAX, vars: profits };
    const { result } = glpk.solve({ name: 'transport', objective, subjectTo: limits }, { msglev: glpk.GLP_MSG_OFF });
    if (result.status !== glpk.GLP_OPT) throw new Error(`GLPK found no optimum (status ${result.status}).`);
    return Int32Array.from(profits, ({ name }) => Math.round(result.vars[name]));
  };
}
