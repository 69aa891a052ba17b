// What the screens read from the back end. Each hook waits for its data, so a screen never sees it missing.
import { QueryClient, useSuspenseQuery } from '@tanstack/react-query';
import type { Overview } from '../../src-main/app/overview.ts';
import type { PlanStatus, RunView } from '../../src-main/app/run-views.ts';
import type { PolicyInfo } from '../../src-main/engine/policies/policy.ts';
import type { Day } from '../../src-main/model/day.ts';
import type { Settings } from '../../src-main/model/settings.ts';
import type { WorkspaceZone } from '../../src-main/model/zone.ts';
import type { Roster } from '../../src-main/store/rosters.ts';
import type { SavedRun } from '../../src-main/store/runs.ts';
import { api, json } from './api.ts';

// The back end is on this computer, so being offline is no reason to wait and a failure is no reason to retry.
export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always', staleTime: 5000 } },
});

/** Call after any change to the workspace. */
export async function refresh(): Promise<void> {
  queryClient.removeQueries({ type: 'inactive', predicate: (query) => query.queryKey[0] !== 'saved' });
  await queryClient.invalidateQueries({ predicate: (query) => query.queryKey[0] !== 'saved' });
}

/** A key that starts with 'saved' is for something that never changes. */
export function useData<T>(queryKey: unknown[], request: () => Promise<{ json(): Promise<T> }>): T {
  const lasting = queryKey[0] === 'saved' && { staleTime: Infinity };
  return useSuspenseQuery({ queryKey, queryFn: () => json(request()), ...lasting }).data;
}

export const useOverview = (): Overview => useData(['overview'], () => api.overview.$get());
export const useZones = (): WorkspaceZone[] => useData(['zones'], () => api.zones.$get());
export const useSettings = (): Settings => useData(['settings'], () => api.settings.$get());
export const usePolicies = (): PolicyInfo[] => useData(['saved', 'policies'], () => api.policies.$get());
export const useRuns = (): SavedRun[] => useData(['runs'], () => api.runs.$get());
export const useRoster = (day: string): Roster =>
  useData(['roster', day], () => api.rosters[':day'].$get({ param: { day } }));
export const useRun = (id: number): RunView =>
  useData(['saved', 'run', id], () => api.runs[':id'].$get({ param: { id: String(id) } }));
export const useLatestPlan = (day: Day): PlanStatus | null =>
  useData(['latest-plan', day], () => api.runs['latest-plan'][':day'].$get({ param: { day } }));
