import type { ReactNode } from 'react';
import { Page } from '../components/Page.tsx';

export function ShiftsScreen(): ReactNode {
  return <Page title="Shifts">{null}</Page>;
}
