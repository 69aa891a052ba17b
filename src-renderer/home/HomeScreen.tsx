import type { ReactNode } from 'react';
import { Page } from '../components/Page.tsx';

export function HomeScreen(): ReactNode {
  return <Page title="Home">{null}</Page>;
}
