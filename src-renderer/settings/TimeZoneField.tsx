import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../shell/api.ts';
import { useOverview } from '../shell/queries.ts';
import { change } from '../shell/state.ts';

export function TimeZoneField(): ReactNode {
  const { timeZone } = useOverview();
  return (
    <Select
      label="The fleet's time zone"
      description="Times in your files that name no zone are read in this one."
      searchable
      limit={50}
      data={[...new Set([timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])]}
      value={timeZone}
      onChange={(name) => name && change(api['time-zone'].$put({ json: { name } }))}
    />
  );
}
