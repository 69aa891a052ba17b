import type { ReactNode } from 'react';
import { Page } from '../components/Page.tsx';

export function DataScreen(): ReactNode {
  return <Page title="Data">{null}</Page>;
}
