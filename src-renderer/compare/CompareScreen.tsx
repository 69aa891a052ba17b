import type { ReactNode } from 'react';
import { Page } from '../components/Page.tsx';

export function CompareScreen(): ReactNode {
  return <Page title="Compare">{null}</Page>;
}
