import type { Move } from '../../model/move.ts';
import type { Requests, Scenario } from '../../model/scenario.ts';
import { counted } from '../../model/words.ts';
import { daysToDraw, type TriedDay, tryOn } from '../appraisal.ts';
import { crewOf, longestTrain } from '../crew.ts';
import { likelyDays } from '../forecast/likely-days.ts';
import type { Briefing } from '../policies/policy.ts';
import { Random } from '../random.ts';
import { Foreman } from './foreman.ts';
import { Ledger, LEDGER_STEP_MINUTES } from './ledger.ts';
import { improve, type Route } from './local-search.ts';

/** While drafting, later moves are not known yet, so losses further off than this are left for them to deal with. */
const DRAFT_HORIZON_MINUTES = 180;
/** How many vehicles beyond one train a route may bring to, or take from, one zone in a stretch. */
const REPEAT_VISITS = 2;

/** One fixed plan for many likely days: drafted in time order, then improved by local search. */
export function printedPlan(briefing: Briefing): Move[] {
  const { scenario, progress } = briefing;
  const forecast = briefing.forecast();
  const random = new Random(scenario.settings.seed);
  const train = longestTrain(crewOf(scenario));
  progress({ step: 'Drawing likely days' });
  const days = likelyDays(forecast, daysToDraw(forecast, 2_000_000, 12, 256), random);
  briefing.note(
    'Likely days',
    `Optimised over ${counted(days.length, 'day')} drawn from the forecast, and measured on others.`,
  );

  // Which trips find a vehicle, and so bring one elsewhere, depends on the plan. The draft supposes that all do.
  progress({ step: 'Drafting the plan' });
  const drafted = draft(scenario, new Ledger(scenario, days.map(allServed), train, []));
  const ledger = new Ledger(scenario, tryOn(scenario, days, drafted), train + REPEAT_VISITS, drafted);

  const byRelocator = Map.groupBy(drafted, (move) => move.relocator);
  const routes = crewOf(scenario).map((relocator): Route => ({
    relocator,
    moves: byRelocator.get(relocator.index) ?? [],
  }));
  improve(scenario, ledger, routes, random, (fraction) => progress({ step: 'Improving the plan', fraction }));
  return routes.flatMap((route) => route.moves).sort((a, b) => a.pickup - b.pickup);
}

function allServed(requests: Requests): TriedDay {
  return {
    requests,
    outcome: { moves: [], moved: new Int32Array(), served: new Float32Array(requests.start.length).fill(1) },
  };
}

function draft(scenario: Scenario, ledger: Ledger): Move[] {
  const foreman = new Foreman(scenario, ledger.offers, crewOf(scenario));
  const moves: Move[] = [];
  for (let now = 0; now < scenario.minutes; now += LEDGER_STEP_MINUTES) {
    if (now % 60 === 0) ledger.priceUntil(now + DRAFT_HORIZON_MINUTES);
    moves.push(...foreman.giveTasks(now, LEDGER_STEP_MINUTES, (move) => ledger.exchange([], [move])).moves);
  }
  return moves;
}
