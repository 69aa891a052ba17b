import type { Decision, Flow } from '../../model/decision.ts';
import type { Move } from '../../model/move.ts';
import type { Route } from '../../solvers/transport.ts';
import { accessMinutes, earliestLeave, giveTask, moveMinutes, type Relocator } from '../crew.ts';
import type { Stages } from './stages.ts';

/** `count` alike tasks, each of `vehicles`. */
interface Tasks extends Flow {
  count: number;
}

/** A flow as full trains, and one shorter train for the rest. */
export function splitIntoTasks({ from, to, vehicles }: Flow, train: number): Tasks[] {
  const full = { from, to, vehicles: train, count: Math.floor(vehicles / train) };
  const rest = { from, to, vehicles: vehicles % train, count: 1 };
  return [full, rest].filter((tasks) => tasks.count > 0 && tasks.vehicles > 0);
}

/**
 * The third stage, the paper's Problem 2: at most one new task for each relocator, moving the most vehicles and then
 * starting soonest. Adds the tasks that nobody can take to the decision's `undone`.
 */
export function assignTasks({ scenario, horizons, solve }: Stages, crew: Relocator[], decision: Decision): Move[] {
  const { minute } = decision;
  const deadline = minute + horizons.relocation;
  const available = crew.filter((relocator) => earliestLeave(relocator, minute, 1) < deadline);
  const longestTrain = Math.max(1, ...available.map((relocator) => relocator.train));
  const tasks = decision.flows.flatMap((flow) => splitIntoTasks(flow, longestTrain));
  const drives = tasks.map(({ from, to }) => moveMinutes(scenario, from, to));

  const routes: Route[] = [];
  available.forEach((relocator, source) => {
    for (let sink = 0; sink < tasks.length; sink++) {
      const access = accessMinutes(scenario, relocator, tasks[sink].from);
      const pickup = earliestLeave(relocator, minute, access + drives[sink]) + access;
      if (pickup + drives[sink] > deadline || pickup >= scenario.minutes) continue;
      // The paper's objective, times T_R to make it whole.
      const profit = Math.min(tasks[sink].vehicles, relocator.train) * horizons.relocation - (pickup - minute);
      routes.push({ source, sink, profit });
    }
  });
  const taken = solve({ supply: available.map(() => 1), demand: tasks.map(({ count }) => count), routes });

  const moves: Move[] = [];
  const left = tasks.map(({ count, vehicles }) => count * vehicles);
  for (let route = taken.indexOf(1); route >= 0; route = taken.indexOf(1, route + 1)) {
    const { source, sink } = routes[route];
    const { from, to } = tasks[sink];
    const vehicles = Math.min(tasks[sink].vehicles, available[source].train);
    moves.push(giveTask(scenario, available[source], minute, { from, to, vehicles }));
    left[sink] -= vehicles;
  }
  tasks.forEach(({ from, to }, task) => {
    if (left[task] > 0) decision.undone.push({ from, to, vehicles: left[task], reason: 'nobody-free' });
  });
  return moves;
}
