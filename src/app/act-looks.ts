// Each act of the campaign has its own ground. A tone is about as bright as the one that it replaces,
// so robots, liars and text stand out as they do everywhere else.
import { PALETTES, type Palette, type Theme, type Tone } from './palette.js';

type Look = Record<'dark' | 'light', Partial<Record<Tone, string>>>;

const LOOKS: Look[] = [
  // The plain, which has the app's usual colours
  { dark: {}, light: {} },
  // The ice
  {
    dark: {
      page: '#00131d',
      panel: '#001e2b',
      raised: '#002b3d',
      line: '#07465f',
      arena: '#001c29',
      band: '#002738',
      grid: '#003347',
      muted: '#9ab4c0',
      accent: '#7fdcf2',
    },
    light: {
      page: '#def2fb',
      panel: '#f2fbfb',
      raised: '#d7eefa',
      line: '#a8d0e4',
      arena: '#f8fdfe',
      band: '#cde9f7',
      grid: '#d6ebf5',
      muted: '#425f61',
      accent: '#00627f',
    },
  },
  // The dunes
  {
    dark: {
      page: '#150c1f',
      panel: '#21152e',
      raised: '#2f1f40',
      line: '#4d3765',
      arena: '#1f132c',
      band: '#2b1c3c',
      grid: '#39264c',
      muted: '#b7abc6',
      accent: '#ddb0ff',
    },
    light: {
      page: '#f5ebff',
      panel: '#fbf7ff',
      raised: '#f2e6ff',
      line: '#d6c3ee',
      arena: '#fefbff',
      band: '#efe0ff',
      grid: '#eee3fc',
      muted: '#615570',
      accent: '#72469c',
    },
  },
  // The salt flats
  {
    dark: {
      page: '#0f1012',
      panel: '#191a1d',
      raised: '#25272a',
      line: '#3e4145',
      arena: '#17181b',
      band: '#212326',
      grid: '#2c2f32',
      muted: '#aeb0b2',
      accent: '#f4f1e8',
    },
    light: {
      page: '#eeeff1',
      panel: '#f8f9fa',
      raised: '#e9ebee',
      line: '#c8cbcf',
      arena: '#fcfcfd',
      band: '#e4e6e9',
      grid: '#e6e8ea',
      muted: '#585a5d',
      accent: '#2b2f36',
    },
  },
  // The crater wall
  {
    dark: {
      page: '#061308',
      panel: '#0a1e0f',
      raised: '#122c18',
      line: '#24482d',
      arena: '#081c0d',
      band: '#0e2815',
      grid: '#17351e',
      muted: '#a1b5a4',
      accent: '#8ad299',
    },
    light: {
      page: '#e3f3e5',
      panel: '#f4fbf5',
      raised: '#dcf0df',
      line: '#b3d2b8',
      arena: '#f9fdfa',
      band: '#d3ecd7',
      grid: '#dbecdd',
      muted: '#4b5f4e',
      accent: '#1e6835',
    },
  },
  // The vents
  {
    dark: {
      page: '#1f0a0d',
      panel: '#2e1116',
      raised: '#411b21',
      line: '#653038',
      arena: '#2c0f14',
      band: '#3c171d',
      grid: '#4c2128',
      muted: '#c8a8ab',
      accent: '#ffabb9',
    },
    light: {
      page: '#ffeaec',
      panel: '#fff7f8',
      raised: '#ffe5e7',
      line: '#f2bdc2',
      arena: '#fffbfc',
      band: '#ffdee2',
      grid: '#fee1e3',
      muted: '#725255',
      accent: '#9b394b',
    },
  },
  // The sunrise
  {
    dark: {
      page: '#170f03',
      panel: '#241805',
      raised: '#332409',
      line: '#513d18',
      arena: '#211603',
      band: '#2f2006',
      grid: '#3c2c0d',
      muted: '#baae9b',
      accent: '#e5bb74',
    },
    light: {
      page: '#f8eede',
      panel: '#fcf8f2',
      raised: '#f5e9d6',
      line: '#dbc8a9',
      arena: '#fefcf8',
      band: '#f3e4cb',
      grid: '#f1e6d5',
      muted: '#645845',
      accent: '#795400',
    },
  },
];

const tinted = (palette: Palette, colors: Look['dark']): Palette => ({
  ...palette,
  colors: { ...palette.colors, ...colors },
});

// These are made once, because the canvas redraws its art whenever it is given another palette.
const ACT_PALETTES = LOOKS.map((look): Record<Theme, Palette> => ({
  dark: tinted(PALETTES.dark, look.dark),
  light: tinted(PALETTES.light, look.light),
  // A washed-out projector needs all the contrast that it can get.
  projector: PALETTES.projector,
}));

/** Acts count from 1. Act 0, which is anything outside the campaign, has the usual colours. */
export const paletteOf = (theme: Theme, act: number): Palette =>
  (ACT_PALETTES[act - 1] ?? PALETTES)[theme];
