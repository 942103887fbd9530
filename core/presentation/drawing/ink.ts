import type { Role } from '../../netlist/netlist.ts';

/** The colours and typefaces of a drawing. */
export interface Ink {
  paper: string;
  line: string;
  wire: string;
  text: string;
  faint: string;
  rule: string;
  high: string;
  low: string;
  selected: string;
  fanIn: string;
  fanOut: string;
  critical: string;
  roles: Record<Role, { fill: string; stroke: string }>;
  sans: string;
  mono: string;
}

const NEUTRAL = { fill: '#eef1f5', stroke: '#4a5568' };

/** For exports and reports. The tints stay apart when printed in grey, the compensation being the darkest. */
export const PRINT_INK: Ink = {
  paper: '#ffffff',
  line: '#1f2733',
  wire: '#39424f',
  text: '#161b22',
  faint: '#5d6775',
  rule: '#d9dee5',
  high: '#0b8a45',
  low: '#98a1ae',
  selected: '#1a2fc4',
  fanIn: '#0a9bb5',
  fanOut: '#a23fd1',
  critical: '#d92637',
  roles: {
    top: NEUTRAL,
    logic: NEUTRAL,
    encoder: { fill: '#efeafc', stroke: '#6b54b8' },
    'partial-products': { fill: '#e5effd', stroke: '#3569b5' },
    tree: { fill: '#e1f4f1', stroke: '#237f73' },
    'final-adder': { fill: '#e9edf6', stroke: '#4a5c85' },
    compensation: { fill: '#ffe4bd', stroke: '#c26400' },
  },
  sans: 'Helvetica, Arial, sans-serif',
  mono: 'DejaVu Sans Mono, Menlo, Consolas, monospace',
};

const SCREEN_FONTS = { sans: 'Inter Variable, sans-serif', mono: 'JetBrains Mono Variable, monospace' };
const DARK_NEUTRAL = { fill: '#272d37', stroke: '#97a3b4' };

export const SCREEN_INKS: Record<'light' | 'dark', Ink> = {
  light: { ...PRINT_INK, ...SCREEN_FONTS, wire: '#566172' },
  dark: {
    ...SCREEN_FONTS,
    paper: '#181b21',
    line: '#c5cedb',
    wire: '#8b97a8',
    text: '#e6ebf2',
    faint: '#9aa5b4',
    rule: '#2f3641',
    high: '#3fd683',
    low: '#5b6675',
    selected: '#ffe27a',
    fanIn: '#3cc8ee',
    fanOut: '#d58bfa',
    critical: '#ff6672',
    roles: {
      top: DARK_NEUTRAL,
      logic: DARK_NEUTRAL,
      encoder: { fill: '#2c2748', stroke: '#a692f0' },
      'partial-products': { fill: '#1d2f4b', stroke: '#73a5f0' },
      tree: { fill: '#173734', stroke: '#55bfb0' },
      'final-adder': { fill: '#252e42', stroke: '#93a6d4' },
      compensation: { fill: '#47300f', stroke: '#f5a63c' },
    },
  },
};
