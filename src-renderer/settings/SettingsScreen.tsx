import type { ReactNode } from 'react';
import { Page } from '../components/Page.tsx';

export function SettingsScreen(): ReactNode {
  return <Page title="Settings">{null}</Page>;
}
