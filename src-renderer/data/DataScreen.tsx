import { Button, SegmentedControl, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation, useParams } from 'wouter';
import { Page } from '../components/Page.tsx';
import { chooseImport, useExportFolder } from '../import/importing.ts';
import { ImportNew } from '../import/ImportNew.tsx';
import { ImportsTab } from './ImportsTab.tsx';
import { DemandTab } from './DemandTab.tsx';
import { TravelTimesTab } from './TravelTimesTab.tsx';
import { TripsTab } from './TripsTab.tsx';
import { ZonesTab } from './ZonesTab.tsx';
import { ForecastTab } from './ForecastTab.tsx';

const TABS = [
  { value: 'trips', label: 'Trips', Tab: TripsTab },
  { value: 'demand', label: 'Demand', Tab: DemandTab },
  { value: 'forecast', label: 'Forecast', Tab: ForecastTab },
  { value: 'zones', label: 'Zones', Tab: ZonesTab },
  { value: 'times', label: 'Driving times', Tab: TravelTimesTab },
  { value: 'imports', label: 'Imports', Tab: ImportsTab },
];

export function DataScreen(): ReactNode {
  const { id } = useParams();
  const [, navigate] = useLocation();
  const { value, Tab } = TABS.find((tab) => tab.value === id) ?? TABS[0];
  const folder = useExportFolder();
  const actions = (
    <>
      <Text size="sm" c="dimmed" visibleFrom="xl">
        Drop files here, or
      </Text>
      {!folder && (
        <Button variant="default" onClick={() => chooseImport('folder')}>
          Import a folder
        </Button>
      )}
      <Button variant={folder ? 'default' : undefined} onClick={() => chooseImport()}>
        Import files
      </Button>
      <ImportNew />
    </>
  );
  return (
    <Page
      title="Data"
      subject={
        <SegmentedControl aria-label="Show" data={TABS} value={value} onChange={(tab) => navigate(`/data/${tab}`)} />
      }
      actions={actions}
      fill
    >
      <Tab />
    </Page>
  );
}
