import type { Decision } from '../../model/decision.ts';
import type { Move } from '../../model/move.ts';
import type { Scenario } from '../../model/scenario.ts';
import { daysToDraw } from '../appraisal.ts';
import { crewOf, longestTrain } from '../crew.ts';
import type { Forecast } from '../forecast/forecast.ts';
import { likelyDays } from '../forecast/likely-days.ts';
import type { Briefing } from '../policies/policy.ts';
import { Random } from '../random.ts';
import { type Dispatcher, type Fleet, simulateDay } from '../simulator.ts';
import { lookAhead } from '../stages/outlook.ts';
import { explain, EXPLAINED_MINUTES } from './explanation.ts';
import { Foreman } from './foreman.ts';
import { plainMarket, rehearsedMarket } from './market.ts';
import { Projection } from './projection.ts';
import { type Market, STEP_MINUTES } from './worth.ts';

/** A rehearsal only has to show the day's rough shape, so it decides less often. */
const REHEARSAL_MINUTES = 10;

/** Rehearses on a few likely days to learn what vehicles and the crew's time will be worth, then dispatches by that. */
export function liveDispatcher(briefing: Briefing): Dispatcher {
  const { scenario, progress } = briefing;
  const forecast = briefing.forecast();
  progress({ step: 'Rehearsing the day' });
  const projection = projectionOf(scenario, forecast, rehearse(scenario, forecast));
  const foreman = new Foreman(scenario, projection.offers, crewOf(scenario));
  const decisions: Decision[] = [];

  return {
    decisions,
    dispatch(fleet) {
      const { minute } = fleet;
      if (minute % STEP_MINUTES !== 0) return [];
      progress({ step: 'Choosing moves', fraction: minute / scenario.minutes });
      projection.update(fleet);
      const { moves, crewToSpare } = foreman.giveTasks(minute, STEP_MINUTES, (move: Move) => {
        const neededAt = projection.neededAt(move.to);
        move.neededAt = neededAt === undefined ? undefined : Math.max(neededAt, move.arrival);
        projection.book(move);
      });
      decisions.push(explain(scenario, forecast, minute, lookAhead(fleet, EXPLAINED_MINUTES), moves, crewToSpare));
      return moves;
    },
  };
}

function projectionOf(scenario: Scenario, forecast: Forecast, market: Market): Projection {
  return new Projection(scenario, market, forecast.arrivals().endedWithin, longestTrain(crewOf(scenario)));
}

function rehearse(scenario: Scenario, forecast: Forecast): Market {
  const plain = plainMarket(scenario, forecast);
  const projection = projectionOf(scenario, forecast, plain);
  const { offers } = projection;
  const days = likelyDays(forecast, daysToDraw(forecast, 50_000, 1, 8), new Random(scenario.settings.seed), 0);
  const prices = new Float32Array(scenario.zones.length * plain.steps);

  function notePrices(minute: number): void {
    const until = Math.min(plain.steps, (minute + REHEARSAL_MINUTES) / STEP_MINUTES);
    for (let zone = 0; zone < scenario.zones.length; zone++) {
      for (let step = minute / STEP_MINUTES; step < until; step++)
        prices[zone * plain.steps + step] += offers.gain[offers.at(zone, 0)] / days.length;
    }
  }

  const rehearsals = days.map((requests) => {
    const foreman = new Foreman(scenario, offers, crewOf(scenario));
    function dispatch(fleet: Fleet): Move[] {
      if (fleet.minute % REHEARSAL_MINUTES !== 0) return [];
      projection.update(fleet);
      notePrices(fleet.minute);
      return foreman.giveTasks(fleet.minute, REHEARSAL_MINUTES, (move) => projection.book(move)).moves;
    }
    return { requests, outcome: simulateDay(scenario, requests, { dispatch }) };
  });
  return rehearsedMarket(scenario, forecast, plain, rehearsals, prices);
}
