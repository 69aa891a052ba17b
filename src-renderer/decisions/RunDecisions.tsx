import { CloseButton, SimpleGrid, Stack } from '@mantine/core';
import { memo, type ReactNode, useDeferredValue, useState } from 'react';
import type { RunView } from '../../src-main/app/run-views.ts';
import { Guard } from '../components/Guard.tsx';
import { Panel } from '../components/Page.tsx';
import { type Arrow, ZoneMap } from '../components/ZoneMap.tsx';
import { TaskTable } from '../plan/TaskTable.tsx';
import { useDecision, useRun } from '../shell/queries.ts';
import { About, DecisionTables, type Picked } from './DecisionTables.tsx';
import { Scrubber } from './Scrubber.tsx';
import { ZoneChart } from './ZoneChart.tsx';

export function RunDecisions({ id }: { id: number }): ReactNode {
  const run = useRun(id);
  // It opens where the most happens.
  const [index, setIndex] = useState(() =>
    run.decisions.reduce((best, { moves }, at) => (moves > run.decisions[best].moves ? at : best), 0),
  );
  const shown = useDeferredValue(index);
  if (run.decisions.length === 0)
    return (
      <Panel title="This policy takes no decisions during the day">
        <About run={run} />
      </Panel>
    );
  return (
    <>
      <Scrubber run={run} index={index} onChange={setIndex} />
      <DecisionPoint run={run} index={shown} />
    </>
  );
}

/** Someone's whole day: each move, and the way from it to the next. */
function routeOf({ moves, shifts }: RunView, person: string): Arrow[] {
  const own = moves.filter((move) => shifts[move.relocator].relocator === person);
  return own.flatMap(({ from, to }, index) => [
    { from: own[index - 1]?.to ?? from, to: from, weight: 1, dashed: true },
    { from, to, weight: 1 },
  ]);
}

// Memoised, or each step would first draw the old decision once more.
const DecisionPoint = memo(function DecisionPoint({ run, index }: { run: RunView; index: number }): ReactNode {
  const decision = useDecision(run, index);
  const [picked, pick] = useState<Picked>();
  const zone = picked && 'zone' in picked ? picked.zone : undefined;
  const person = picked && 'person' in picked ? picked.person : undefined;
  const balances = decision.zones.map((row) => row.imbalance);

  return (
    <SimpleGrid flex={1} mih={0} style={{ gridTemplateColumns: '5fr 6fr' }} data-decision={index}>
      <Panel
        title={person ? `The route of ${person}` : 'Cars to spare, shortages and flows'}
        hint="Pick a zone here, or a zone or a relocator in the tables."
      >
        <ZoneMap
          label="Map of the decision"
          zones={run.zones}
          values={balances}
          describe={(at) => (balances[at] < 0 ? `lacks ${-balances[at]}` : `can spare ${balances[at]}`)}
          arrows={
            person
              ? routeOf(run, person)
              : decision.flows.map(({ from, to, vehicles }) => ({ from, to, weight: vehicles }))
          }
          legend={{
            up: 'Cars to spare (feeder)',
            down: 'Short (receiver)',
            arrow: person ? 'With cars' : 'Flow',
            dashed: person && 'To the next car',
          }}
          selected={zone}
          onSelect={(at) => pick({ zone: at })}
        />
      </Panel>
      <Stack
        mih={0}
        display="grid"
        style={{ gridTemplate: `${picked ? 'minmax(0, 1fr) ' : ''}minmax(0, 1fr) / minmax(0, 1fr)` }}
      >
        <DecisionTables run={run} decision={decision} onPick={pick} />
        {picked && (
          <Panel
            title={zone === undefined ? person : run.zones[zone].name}
            actions={<CloseButton size="sm" aria-label="Close" onClick={() => pick(undefined)} />}
          >
            <Guard>
              {zone === undefined ? (
                <TaskTable run={run} person={person} />
              ) : (
                <ZoneChart run={run} zone={zone} minute={decision.minute} />
              )}
            </Guard>
          </Panel>
        )}
      </Stack>
    </SimpleGrid>
  );
});
