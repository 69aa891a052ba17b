import { formatDay } from '../model/day.ts';
import type { Decision } from '../model/decision.ts';
import { InputError } from '../model/errors.ts';
import type { Move } from '../model/move.ts';
import type { ReportProgress } from '../model/progress.ts';
import type { Mode, Outcome, Run, RunInputs, Summary } from '../model/run.ts';
import type { Requests, Scenario } from '../model/scenario.ts';
import { sum } from '../model/statistics.ts';
import { counted } from '../model/words.ts';
import { Evidence } from './evidence.ts';
import { averageOf, comparableDays, type Forecast } from './forecast/forecast.ts';
import type { Briefing, Policy } from './policies/policy.ts';
import { policyNamed } from './policies/registry.ts';
import { scenarioOf } from './scenario.ts';
import { fixedMoves, simulateDay } from './simulator.ts';
import { measure } from './measures.ts';
import { curvesOf } from './curves.ts';

interface Result {
  moves: Move[];
  decisions: Decision[];
  outcome?: Outcome;
}

/** Simulates a past day live, or plans a day for printing. */
export async function runDay(inputs: RunInputs, progress: ReportProgress = () => {}): Promise<Run> {
  const started = performance.now();
  const policy = policyNamed(inputs.policy);
  const evidence = new Evidence(inputs);
  checkRunnable(evidence, policy);
  progress({ step: 'Preparing the day' });
  evidence.note('Method', `${policy.label}, ${inputs.mode === 'live' ? 'dispatched live' : 'fixed in advance'}.`);
  const scenario = scenarioOf(evidence);
  const briefing = briefingOf(evidence, scenario, progress);
  const requests = evidence.customers();
  const { moves, decisions, outcome } = await carryOut(policy, inputs.mode, briefing, requests);

  const leftOut = requests && inputs.trips ? inputs.trips.start.length - requests.start.length : 0;
  if (leftOut > 0)
    evidence.warn(`Left out: ${counted(leftOut, 'trip')} of the day to or from zones that are not planned for.`);
  const summary: Summary = {
    day: inputs.day,
    policy: policy.name,
    mode: inputs.mode,
    moves: moves.length,
    ...(outcome && lossOf(outcome)),
    fleet: sum(scenario.start),
    relocators: policy.uses.includes('crew') ? scenario.shifts.length : 0,
    ...evidence.labels,
    settings: inputs.settings,
    generated: inputs.generated,
    measures: requests && outcome && measure(scenario, requests, outcome),
  };
  const shown =
    requests && outcome
      ? [{ requests, outcome }]
      : briefing.forecast().days.map((past) => ({
          requests: past.requests,
          outcome: simulateDay(scenario, past.requests, fixedMoves(moves)),
        }));
  const played = requests && outcome && { requests, moved: outcome.moved, served: outcome.served };
  return {
    seconds: (performance.now() - started) / 1000,
    summary,
    scenario,
    moves,
    decisions,
    curves: curvesOf(scenario, shown),
    played,
  };
}

function checkRunnable(evidence: Evidence, policy: Policy): void {
  const { mode, day, trips, history, shifts } = evidence.inputs;
  if (mode === 'live' && !trips)
    throw new InputError(`There are no trips on ${formatDay(day)}. Import them, or choose another day.`);
  if (mode === 'printed' && history.length === 0) throw evidence.noHistory();
  if (mode === 'printed' && !policy.printable) {
    throw new InputError(`"${policy.name}" makes no sheets for relocators. Simulate it, or plan with another policy.`);
  }
  if (policy.uses.includes('crew') && shifts.length === 0)
    evidence.warn('Nobody is on the roster, so no cars can be moved.');
}

function briefingOf(evidence: Evidence, scenario: Scenario, progress: ReportProgress): Briefing {
  let forecast: Forecast | undefined;
  return {
    scenario,
    progress,
    forecast: () => (forecast ??= forecastOf(evidence, scenario)),
    peek: (reason) => evidence.peek(reason),
    note: (label, text) => evidence.note(label, text),
    warn: (text) => evidence.warn(text),
    cutShort(warning) {
      evidence.labels.cutShort = true;
      evidence.warn(warning);
    },
  };
}

function forecastOf(evidence: Evidence, { zones, minutes, settings }: Scenario): Forecast {
  const { day, history } = evidence.inputs;
  if (settings.forecast === 'same-day') {
    const requests = evidence.peek("The forecast is the day's own demand, smoothed.");
    evidence.note('Forecast', "The day's own demand (hindsight).");
    return averageOf([{ day, requests }], zones.length, minutes);
  }
  const days = evidence.pastDays(comparableDays(day, history), minutes);
  if (days.length === 0) throw evidence.noHistory();
  evidence.note(
    'Forecast',
    `From ${counted(days.length, 'comparable day')}, up to ${formatDay(days[days.length - 1].day)}.`,
  );
  return averageOf(days, zones.length, minutes);
}

async function carryOut(policy: Policy, mode: Mode, briefing: Briefing, customers?: Requests): Promise<Result> {
  if ('bound' in policy) {
    return {
      moves: [],
      decisions: [],
      outcome: { moves: [], moved: new Int32Array(), served: await policy.bound(briefing) },
    };
  }
  const { scenario } = briefing;
  const dispatcher = await policy.dispatcher(briefing);
  const { decisions = [] } = dispatcher;
  if (mode === 'live' && customers) {
    if (dispatcher.decisions)
      briefing.note('Trips under way', 'A live dispatcher is assumed to know where and when they will end.');
    const outcome = simulateDay(scenario, customers, dispatcher);
    return { moves: outcome.moves, decisions, outcome };
  }
  // A live policy is printed by rehearsing it on the latest comparable day.
  const [latest] = briefing.forecast().days.slice(-1);
  const { moves } = simulateDay(scenario, latest.requests, dispatcher);
  return { moves, decisions, outcome: customers && simulateDay(scenario, customers, fixedMoves(moves)) };
}

function lossOf({ served }: Outcome): Pick<Summary, 'requests' | 'lost' | 'lostPercent'> {
  const lost = Math.round(served.length - sum(served));
  return { requests: served.length, lost, lostPercent: (100 * lost) / Math.max(1, served.length) };
}
