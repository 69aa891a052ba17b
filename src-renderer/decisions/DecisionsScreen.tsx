import type { ReactNode } from 'react';
import { Page } from '../components/Page.tsx';

export function DecisionsScreen(): ReactNode {
  return <Page title="Decisions">{null}</Page>;
}
