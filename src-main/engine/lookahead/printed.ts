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
/** In trips. */
const WORTH_REPRINTING = 0.75;

/** One fixed plan for many likely days: drafted in time order, then improved by local search. */
export function printedPlan(briefing: Briefing): Move[] {
  const { scenario, progress } = briefing;
  const random = new Random(scenario.settings.seed);
  const train = longestTrain(crewOf(scenario));
  const days = drawDays(briefing, random);
  briefing.note(
    'Likely days',
    `Optimised over ${counted(days.length, 'day')} drawn from the forecast, and measured on others.`,
  );

  // Which trips find a vehicle, and so bring one elsewhere, depends on the plan. The draft supposes that all do.
  progress({ step: 'Drafting the plan' });
  const drafted = draft(scenario, new Ledger(scenario, days.map(allServed), train, []));
  return improved(briefing, days, drafted, random, 0);
}

/** Improves what is left of a plan. A sheet is changed only for a gain that is worth printing and handing it out again. */
export function replannedMoves(briefing: Briefing, moves: Move[]): Move[] {
  const random = new Random(briefing.scenario.settings.seed);
  return improved(briefing, drawDays(briefing, random), moves, random, WORTH_REPRINTING);
}

function drawDays(briefing: Briefing, random: Random): Requests[] {
  briefing.progress({ step: 'Drawing likely days' });
  return likelyDays(briefing.forecast(), daysToDraw(briefing.forecast(), 2_000_000, 12, 256), random);
}

function improved(
  { scenario, progress }: Briefing,
  days: Requests[],
  moves: Move[],
  random: Random,
  reluctance: number,
): Move[] {
  const crew = crewOf(scenario);
  const now = scenario.replannedAt ?? 0;
  const ledger = new Ledger(scenario, tryOn(scenario, days, moves), longestTrain(crew) + REPEAT_VISITS, moves);
  const begun = moves.filter((move) => move.leave < now);
  for (const { relocator, to, arrival } of begun) Object.assign(crew[relocator], { zone: to, free: arrival });

  const toCome = Map.groupBy(
    moves.filter((move) => move.leave >= now),
    (move) => move.relocator,
  );
  const routes = crew.map((own): Route => ({
    relocator: { ...own, free: Math.max(own.free, now) },
    moves: toCome.get(own.index) ?? [],
    reluctance,
  }));
  improve(scenario, ledger, routes, random, (fraction) => progress({ step: 'Improving the plan', fraction }));
  return [...begun, ...routes.flatMap((route) => route.moves)].sort((a, b) => a.pickup - b.pickup);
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
