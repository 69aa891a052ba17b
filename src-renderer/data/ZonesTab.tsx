import { Checkbox, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { naturalOrder, type WorkspaceZone } from '../../src-main/model/zone.ts';
import type { ZoneCorrection } from '../../src-main/store/zones.ts';
import { CommitInput } from '../components/CommitInput.tsx';
import { type Column, DataTable } from '../components/DataTable.tsx';
import { Panel } from '../components/Page.tsx';
import { api } from '../shell/api.ts';
import { useZones } from '../shell/queries.ts';
import { change } from '../shell/state.ts';

const correct = ({ id }: WorkspaceZone, correction: ZoneCorrection): void =>
  change(api.zones.$put({ json: { id, ...correction } }));

function place(zone: WorkspaceZone, text: string): string | void {
  const [lat, lon, ...rest] = text.split(/[,;\s]+/).map((part) => (part === '' ? NaN : Number(part)));
  if (rest.length > 0 || !(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) return 'Write it like 51.107, 17.038';
  correct(zone, { position: { lat, lon } });
}

const COLUMNS: Column<WorkspaceZone>[] = [
  {
    label: 'Name',
    sortBy: (zone) => zone.name,
    cell: (zone) => (
      <CommitInput
        size="xs"
        aria-label={`Name of ${zone.id}`}
        value={zone.name}
        onCommit={(name) => (name ? correct(zone, { name }) : 'A zone needs a name')}
      />
    ),
  },
  { label: 'In your files', sortBy: (zone) => zone.id, cell: (zone) => zone.id, width: 180 },
  {
    label: 'Latitude, longitude',
    width: 180,
    cell: (zone) => {
      const value = zone.position ? `${zone.position.lat.toFixed(5)}, ${zone.position.lon.toFixed(5)}` : '';
      return (
        <CommitInput
          size="xs"
          aria-label={`Position of ${zone.name}`}
          placeholder="Not known"
          value={value}
          onCommit={(text) => place(zone, text)}
        />
      );
    },
  },
  {
    label: 'Planned for',
    width: 80,
    sortBy: (zone) => Number(!zone.leftOut),
    cell: (zone) => (
      <Checkbox
        aria-label={`Plan for ${zone.name}`}
        checked={!zone.leftOut}
        onChange={(event) => correct(zone, { leftOut: !event.target.checked })}
      />
    ),
  },
];

export function ZonesTab(): ReactNode {
  const [search, setSearch] = useState('');
  const zones = useZones()
    .filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(search.trim().toLowerCase()))
    .sort((a, b) => Number(a.leftOut && !a.position) - Number(b.leftOut && !b.position) || naturalOrder(a.id, b.id));
  const finder = (
    <TextInput
      aria-label="Find a zone"
      placeholder="Find a zone"
      leftSection={<IconSearch size={16} />}
      value={search}
      onChange={(event) => setSearch(event.target.value)}
    />
  );
  return (
    <Panel
      title="Zones"
      hint="Your corrections stay when files are imported again. Trips to or from a zone that is not planned for are ignored."
      actions={finder}
      flex={1}
    >
      <DataTable
        label="Zones"
        columns={COLUMNS}
        rows={zones}
        keyOf={(zone) => zone.id}
        empty={
          search ? 'No zone matches that.' : 'Zones come with trips, or from a zone list. Drop either on this window.'
        }
      />
    </Panel>
  );
}
