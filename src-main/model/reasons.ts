// Why each move was chosen and each shortage left open, worded in this one place.
import { formatMinute } from './clock.ts';
import type { Decision, Undone, UndoneReason } from './decision.ts';
import type { Move } from './move.ts';
import type { Scenario } from './scenario.ts';
import { counted, formatNumber } from './words.ts';

type Setting = Pick<Scenario, 'zones' | 'clock'>;

export function moveReason({ zones, clock }: Setting, decision: Decision, { from, to }: Move): string {
  const { expectedRequests, parked, inbound, imbalance, until } = decision;
  const requests = `${formatNumber(expectedRequests[to], expectedRequests[to] < 10 ? 1 : 0)} requests by ${formatMinute(clock, until)}`;
  const cars = `${counted(parked[to] + inbound[to], 'car')} there or on the way`;
  return `${zones[to].name} expects ${requests} with ${cars}, so it lacks ${formatNumber(-imbalance[to])}, and ${zones[from].name} can spare ${formatNumber(imbalance[from])}.`;
}

export const UNDONE_LABELS: Record<UndoneReason, string> = {
  'no-spare': 'No cars to spare',
  'too-far': 'Too far',
  'nobody-free': 'Nobody free',
};

export function undoneReason({ zones }: Setting, { from, reason }: Undone): string {
  const sentences: Record<UndoneReason, string> = {
    'no-spare': 'No zone has cars left to spare.',
    'too-far': 'The zones with cars left to spare are too far away to help in time.',
    'nobody-free': `${from === undefined ? 'There are cars to spare' : `${zones[from].name} has the cars`}, but no relocator can bring them in time.`,
  };
  return sentences[reason];
}
