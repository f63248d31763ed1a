// Every colour of the app. The hues follow Okabe and Ito's set, which all kinds of colour vision tell apart.

const dark = {
  page: '#0b101d',
  panel: '#131a2b',
  raised: '#1d263d',
  line: '#33405f',
  arena: '#101829',
  band: '#1b2238',
  grid: '#222e4a',
  text: '#edf1fa',
  muted: '#a3b0cc',
  accent: '#6cc3f5',
  onAccent: '#08131f',
  robot: '#56b4e9',
  liar: '#ff8340',
  visor: '#0a1120',
  eyes: '#f2fbff',
  good: '#3fd0a4',
  star: '#f5d94e',
  wall: '#e59cc6',
  series0: '#f0e442',
  series1: '#2fc79a',
  series2: '#e59cc6',
  series3: '#6cc3f5',
  series4: '#b3a4ff',
  series5: '#b8c4a0',
  rival: '#ffffff',
};

export type Tone = keyof typeof dark;

const light: Record<Tone, string> = {
  page: '#eceff5',
  panel: '#fafbfd',
  raised: '#e7ebf3',
  line: '#c2cbdc',
  arena: '#ffffff',
  band: '#e0e6f1',
  grid: '#e3e8f1',
  text: '#17203a',
  muted: '#4d5a77',
  accent: '#00649e',
  onAccent: '#ffffff',
  robot: '#2d93d1',
  liar: '#b94700',
  visor: '#121a2e',
  eyes: '#ffffff',
  good: '#00694c',
  star: '#c48600',
  wall: '#a03d78',
  series0: '#b07a00',
  series1: '#008560',
  series2: '#b3548b',
  series3: '#0072b2',
  series4: '#6247c9',
  series5: '#5c6b2e',
  rival: '#17203a',
};

export interface Palette {
  colors: Record<Tone, string>;
  isDark: boolean;
  /** Multiplies the width of lines and the size of type. */
  lineScale: number;
  typeScale: number;
}

export const PALETTES = {
  dark: { colors: dark, isDark: true, lineScale: 1, typeScale: 1 },
  light: { colors: light, isDark: false, lineScale: 1, typeScale: 1 },
  projector: {
    colors: {
      ...light,
      page: '#ffffff',
      panel: '#ffffff',
      line: '#6b7691',
      grid: '#d2d9e6',
      text: '#000000',
      muted: '#283249',
    },
    isDark: false,
    lineScale: 1.8,
    typeScale: 1.2,
  },
} satisfies Record<string, Palette>;

export type Theme = keyof typeof PALETTES;

export type Dash = readonly [number, number];

const SERIES: { tone: Tone; dash?: Dash }[] = [
  { tone: 'series0' },
  { tone: 'series1', dash: [10, 4] },
  { tone: 'series2', dash: [3, 4] },
  { tone: 'series3', dash: [16, 6] },
];

/** Each series has its own dashes too, so that colour is never the only cue. */
export const seriesStyle = (index: number) => SERIES[index % SERIES.length];

export const FONT_FAMILY = 'Nunito Variable';
