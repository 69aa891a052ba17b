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
  return ({ supply, demand, profit }) => {
    const limits = [...supply, ...demand].map((units, row) => ({
      name: `limit${row}`,
      vars: [] as { name: string; coef: number }[],
      bnds: { type: glpk.GLP_UP, lb: 0, ub: units },
    }));
    const routes: { name: string; coef: number; source: number; sink: number }[] = [];
    profit.forEach((coef, route) => {
      if (coef <= 0) return;
      const [name, source, sink] = [`route${route}`, Math.floor(route / demand.length), route % demand.length];
      routes.push({ name, coef, source, sink });
      limits[source].vars.push({ name, coef: 1 });
      limits[supply.length + sink].vars.push({ name, coef: 1 });
    });
    if (routes.length === 0) return [];
    const objective = { name: 'profit', direction: glpk.GLP_MAX, vars: routes };
    const { result } = glpk.solve({ name: 'transport', objective, subjectTo: limits }, { msglev: glpk.GLP_MSG_OFF });
    if (result.status !== glpk.GLP_OPT) throw new Error(`GLPK found no optimum (status ${result.status}).`);
    return routes
      .filter(({ name }) => result.vars[name] > 0.5)
      .map(({ name, source, sink }) => ({ source, sink, units: Math.round(result.vars[name]) }));
  };
}
