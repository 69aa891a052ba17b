import type { ReportProgress } from '../../model/progress.ts';
import type { Requests, Scenario } from '../../model/scenario.ts';
import type { Forecast } from '../forecast/forecast.ts';
import type { Dispatcher } from '../simulator.ts';

/** All that a policy is told before the day begins. */
export interface Briefing {
  scenario: Scenario;
  forecast(): Forecast;
  /** The day's own requests. Asking labels the run as hindsight, with this reason. */
  peek(reason: string): Requests;
  /** Says something that belongs beside the result. */
  note(label: string, text: string): void;
  progress: ReportProgress;
}

export interface Policy {
  /** As on the command line. */
  name: string;
  label: string;
  description: string;
  usesCrew: boolean;
  /** Whether its moves can go on relocators' sheets. */
  printable: boolean;
  dispatcher(briefing: Briefing): Dispatcher | Promise<Dispatcher>;
}
