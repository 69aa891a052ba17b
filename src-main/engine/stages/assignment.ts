import type { Decision, Flow } from '../../model/decision.ts';
import type { Move } from '../../model/move.ts';
import {
  accessMinutes,
  canFinish,
  earliestLeave,
  giveTask,
  longestTrain,
  moveMinutes,
  type Relocator,
} from '../crew.ts';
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
export function assignTasks(stages: Stages, crew: Relocator[], decision: Decision): Move[] {
  const { scenario, horizons, solve } = stages;
  const { minute } = decision;
  const deadline = minute + horizons.relocation;
  const available = crew.filter((relocator) => earliestLeave(relocator, minute, 1) < deadline);
  const tasks = decision.flows.flatMap((flow) => splitIntoTasks(flow, longestTrain(available)));
  const profit = profitsOf(stages, minute, tasks, available);
  const taken = solve({ supply: tasks.map(({ count }) => count), demand: available.map(() => 1), profit });

  const left = tasks.map(({ count, vehicles }) => count * vehicles);
  const moves = taken.map(({ source, sink }) => {
    const { from, to } = tasks[source];
    const vehicles = Math.min(tasks[source].vehicles, available[sink].train);
    left[source] -= vehicles;
    return giveTask(scenario, available[sink], minute, { from, to, vehicles });
  });
  tasks.forEach(({ from, to }, task) => {
    if (left[task] > 0) decision.undone.push({ from, to, vehicles: left[task], reason: 'nobody-free' });
  });
  return moves;
}

/** The paper's objective, times T_R to make it whole, for each task and relocator; 0 where they cannot finish in time. */
function profitsOf({ scenario, horizons }: Stages, minute: number, tasks: Tasks[], crew: Relocator[]): Int32Array {
  const profit = new Int32Array(tasks.length * crew.length);
  const drives = new Int32Array(tasks.map(({ from, to }) => moveMinutes(scenario, from, to)));
  const lastPickups = drives.map((drive) => Math.min(minute + horizons.relocation - drive, scenario.minutes - 1));
  crew.forEach((relocator, sink) => {
    const soonest = earliestLeave(relocator, minute, 1);
    for (let task = 0; task < tasks.length; task++) {
      const access = accessMinutes(scenario, relocator, tasks[task].from);
      if (soonest + access > lastPickups[task]) continue;
      const pickup = earliestLeave(relocator, minute, access + drives[task]) + access;
      if (pickup > lastPickups[task] || !canFinish(scenario, relocator, tasks[task].to, pickup + drives[task]))
        continue;
      const vehicles = Math.min(tasks[task].vehicles, relocator.train);
      profit[task * crew.length + sink] = vehicles * horizons.relocation - (pickup - minute);
    }
  });
  return profit;
}
