import type { BudgetedNetwork } from '../../solvers/budgeted-flow.ts';
import type { Briefing } from '../policies/policy.ts';

/** Solves a whole-day model within the time limit, and labels the run if that was not enough. */
export async function solveWholeDay(
  briefing: Briefing,
  network: BudgetedNetwork,
  firstOptional?: number,
): Promise<Float64Array | undefined> {
  const { solveBudgetedFlow } = await import('../../solvers/highs.ts');
  const seconds = briefing.scenario.settings.timeLimit;
  briefing.progress({ step: 'Solving the whole day' });
  const { flow, optimal } = await solveBudgetedFlow(network, {
    seconds,
    firstOptional,
    onIteration: (round, iteration) =>
      briefing.progress({ step: `Solving the whole day (round ${round}, step ${iteration})` }),
  });
  const shown = flow ? 'this is not an optimum' : 'there is no answer, and the day is shown without relocation';
  if (!optimal) briefing.cutShort(`The solve was cut short after ${seconds} s: ${shown}. Raise the time limit.`);
  return flow;
}
