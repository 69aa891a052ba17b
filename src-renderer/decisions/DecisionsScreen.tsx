import { Button, Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation, useParams } from 'wouter';
import { Guard } from '../components/Guard.tsx';
import { Empty, Page } from '../components/Page.tsx';
import { kindOf, policyLabel } from '../runs/run-names.ts';
import { usePolicies, useRuns } from '../shell/queries.ts';
import { RunDecisions } from './RunDecisions.tsx';
import { SimulateButton } from './SimulateButton.tsx';

export function DecisionsScreen(): ReactNode {
  const [, navigate] = useLocation();
  const policies = usePolicies();
  const runs = useRuns();
  const id = useParams().id ?? runs.at(0)?.id.toString();
  if (!id) {
    return (
      <Page title="Decisions">
        <Empty
          title="Nothing to explain yet"
          text="Make a plan or simulate a past day. You can then step through it here, and see why each move was chosen."
        >
          <Button component={Link} href="/plan">
            Go to the plan
          </Button>
          <SimulateButton />
        </Empty>
      </Page>
    );
  }
  const options = runs.map((run) => ({
    value: String(run.id),
    label: `${run.summary.day} · ${kindOf(run.summary)} · ${policyLabel(policies, run.summary)} (no. ${run.id})`,
  }));
  return (
    <Page
      title="Decisions"
      subject={
        <Select
          aria-label="Run"
          flex={1}
          maw={680}
          data={options}
          limit={60}
          value={id}
          onChange={(run) => navigate(`/decisions/${run}`)}
        />
      }
      actions={<SimulateButton />}
      fill
    >
      <Guard key={id}>
        <RunDecisions id={Number(id)} />
      </Guard>
    </Page>
  );
}
