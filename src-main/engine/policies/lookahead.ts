import { liveDispatcher } from '../lookahead/live.ts';
import { printedPlan } from '../lookahead/printed.ts';
import type { Policy } from './policy.ts';

export const lookahead: Policy = {
  name: 'lookahead',
  label: 'Lookahead',
  description:
    'Values each car by the trips it is expected to save, and makes the moves that save most per minute of crew time.',
  uses: ['crew', 'train'],
  printable: true,
  dispatcher: liveDispatcher,
  plan: printedPlan,
};
