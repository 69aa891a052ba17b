import { Button, Divider, SegmentedControl, Select, SimpleGrid } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { listed } from '../../src-main/model/words.ts';
import { Notice } from '../components/Notice.tsx';
import { Page, Panel } from '../components/Page.tsx';
import { api } from '../shell/api.ts';
import { useData, useRun } from '../shell/queries.ts';
import { setDay, useIsRunning } from '../shell/state.ts';
import { Gantt } from './Gantt.tsx';
import { makePlan, PLANNING } from './make-plan.ts';
import { Output } from './Output.tsx';
import { Basis, PlanFacts } from './PlanFacts.tsx';
import { Preview } from './Preview.tsx';
import { TaskTable } from './TaskTable.tsx';

const VIEWS = ['Tasks', 'Print preview'];

export function OpenPlan({ id, dayPicker }: { id: number; dayPicker: ReactNode }): ReactNode {
  const run = useRun(id);
  const changes =
    useData(['status', id], () => api.runs[':id'].status.$get({ param: { id: String(id) } }))?.changes ?? [];
  const [person, setPerson] = useState<string>();
  const [view, setView] = useState(VIEWS[0]);
  const [, navigate] = useLocation();
  const planning = useIsRunning(PLANNING);
  const people = [...new Set(run.shifts.map((shift) => shift.relocator))];

  function planAgain(): void {
    setDay(run.summary.day);
    makePlan(run.summary.day, () => navigate('/plan'));
  }
  const actions = (
    <>
      <Select
        aria-label="Whose sheets"
        w={170}
        searchable
        limit={100}
        data={[{ value: '', label: 'Everyone' }, ...people]}
        value={person ?? ''}
        onChange={(name) => setPerson(name || undefined)}
      />
      <Output id={id} relocators={person === undefined ? undefined : [person]} />
    </>
  );
  return (
    <Page title="Plan" subject={dayPicker} actions={actions} fill>
      {changes.length > 0 && (
        <Notice warning>This plan is out of date: {listed(changes)} changed after it was made.</Notice>
      )}
      {run.summary.warnings.length > 0 && <Notice>{run.summary.warnings.join(' ')}</Notice>}
      <PlanFacts run={run}>
        <Button variant="subtle" component={Link} href={`/decisions/${id}`}>
          Why these moves?
        </Button>
        <Button variant={changes.length > 0 ? 'filled' : 'default'} loading={planning} onClick={planAgain}>
          Plan again
        </Button>
      </PlanFacts>
      <SimpleGrid cols={2} flex={1} mih={0}>
        <Panel title="The crew's day" hint="Pick someone to see, print or save their sheet alone.">
          {run.shifts.length > 0 && <Gantt run={run} person={person} onPick={setPerson} />}
          <Divider
            mt="auto"
            mb="xs"
            pt="xs"
            styles={{ root: { borderTop: 0, borderBottom: '1px solid var(--land)' } }}
          />
          <Basis summary={run.summary} />
        </Panel>
        <Panel
          title={person ?? 'Everyone'}
          actions={
            <SegmentedControl size="xs" flex="none" aria-label="Show" data={VIEWS} value={view} onChange={setView} />
          }
        >
          {view === 'Tasks' ? (
            <TaskTable run={run} person={person} />
          ) : (
            <Preview key={person} id={id} person={person} />
          )}
        </Panel>
      </SimpleGrid>
    </Page>
  );
}
