import { Button, SegmentedControl, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation, useParams } from 'wouter';
import { Page } from '../components/Page.tsx';
import { chooseImport } from '../import/Importer.tsx';
import { TravelTimesTab } from './TravelTimesTab.tsx';
import { TripsTab } from './TripsTab.tsx';
import { ZonesTab } from './ZonesTab.tsx';
import { ForecastTab } from './ForecastTab.tsx';

const TABS = [
  { value: 'trips', label: 'Trips', Tab: TripsTab },
  { value: 'forecast', label: 'Forecast', Tab: ForecastTab },
  { value: 'zones', label: 'Zones', Tab: ZonesTab },
  { value: 'times', label: 'Driving times', Tab: TravelTimesTab },
];

export function DataScreen(): ReactNode {
  const { id } = useParams();
  const [, navigate] = useLocation();
  const { value, Tab } = TABS.find((tab) => tab.value === id) ?? TABS[0];
  const actions = (
    <>
      <Text size="sm" c="dimmed" visibleFrom="xl">
        Drop files here, or
      </Text>
      <Button variant="default" onClick={() => chooseImport('folder')}>
        Import a folder
      </Button>
      <Button onClick={() => chooseImport()}>Import files</Button>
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
