import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'sea',
  primaryShade: 7,
  colors: {
    sea: ['#e8f6f4', '#d0ebe8', '#a3d9d4', '#72c6bf', '#4bb5ad', '#2a9d95', '#14827b', '#0b6b66', '#075753', '#04433f'],
  },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1rem' }, h3: { fontSize: '0.9rem' } },
  },
  components: {
    Modal: { defaultProps: { centered: true, closeButtonProps: { 'aria-label': 'Close' } } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
    Select: { defaultProps: { allowDeselect: false } },
    NumberInput: { defaultProps: { hideControls: true } },
  },
});

/** Darker than Mantine's own, which lack the contrast that small text needs. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5b636b',
    '--mantine-color-error': '#b42318',
    '--mantine-color-placeholder': '#6b737b',
  },
  dark: {
    '--mantine-color-dimmed': '#a8adb3',
    '--mantine-color-error': '#ff9c94',
    '--mantine-color-placeholder': '#9a9fa5',
  },
});

/** For charts and maps. Blue and orange can be told apart by the colour-blind; they are defined in global.css. */
export const COLOURS = {
  spare: 'var(--spare)',
  short: 'var(--short)',
  accent: 'var(--accent)',
  quiet: 'var(--quiet)',
  line: 'var(--mantine-color-default-border)',
  text: 'var(--mantine-color-text)',
  dimmed: 'var(--mantine-color-dimmed)',
};
