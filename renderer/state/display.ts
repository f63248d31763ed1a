import { computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { paletteOf } from '../../src/app/act-looks.js';
import type { Theme } from '../../src/app/palette.js';
import { CAMPAIGN } from '../../src/game/campaign/campaign.js';
import { USUAL_LAYERS, type Layer } from '../../src/teaching/lessons/layers.js';
import { route } from './route.js';
import { settings } from './saved.js';

export function media(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener('change', () => (matches.value = list.matches));
  return matches;
}

const prefersLight = media('(prefers-color-scheme: light)');
const prefersStillness = media('(prefers-reduced-motion: reduce)');

/** From a link. It is not saved, and gives way to a choice in the settings. */
export const themeOverride = signal<Theme | null>(null);

export const theme = computed((): Theme => {
  const chosen = themeOverride.value ?? settings.value.theme;
  return chosen === 'system' ? (prefersLight.value ? 'light' : 'dark') : chosen;
});

/** The act whose level or card is on show, or 0. */
const actOnShow = computed(() => {
  const now = route.value;
  if (now.screen === 'act-card') return now.act;
  return (now.screen === 'level' && CAMPAIGN.find(({ id }) => id === now.id)?.act) || 0;
});

export const palette = computed(() => paletteOf(theme.value, actOnShow.value));

/** A style that gives one element, and all inside it, the colours of an act. */
export const actStyle = (act: number): Record<string, string> =>
  Object.fromEntries(
    Object.entries(paletteOf(theme.value, act).colors).map(([tone, color]) => [`--${tone}`, color]),
  );

export const reducesMotion = computed(() => {
  const { motion } = settings.value;
  return motion === 'system' ? prefersStillness.value : motion === 'reduced';
});

export const layers = signal<Layer[]>(USUAL_LAYERS);
export const showsDetails = computed(() => settings.value.showsDetails ?? false);
export const hidesPanels = signal(false);
export const openDialog = signal<'help' | 'settings' | 'export' | null>(null);
/** While any dialog is open, clocks stand still and the game's keys are off. */
export const modalCount = signal(0);

export const toggled = <T>(list: readonly T[], item: T): T[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

export function toggleLayer(layer: Layer): void {
  layers.value = toggled(layers.value, layer);
}

export function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  // A browser refuses when the request does not come from a key or a click.
  change.catch(() => {});
}

/** Hands the palette to the style sheets. */
export function applyDisplay(): void {
  const root = document.documentElement;
  effect(() => {
    for (const [name, color] of Object.entries(actStyle(actOnShow.value)))
      root.style.setProperty(name, color);
    root.style.colorScheme = palette.value.isDark ? 'dark' : 'light';
    root.dataset.theme = theme.value;
    root.dataset.motion = reducesMotion.value ? 'reduced' : 'full';
  });
}
