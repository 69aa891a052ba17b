import type { ReactNode } from 'react';
import { Page } from '../components/Page.tsx';

export function PlanScreen(): ReactNode {
  return <Page title="Plan">{null}</Page>;
}
