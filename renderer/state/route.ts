import { signal } from '@preact/signals';

export const TABS = [
  'campaign',
  'arcade',
  'play',
  'lessons',
  'stepper',
  'sandbox',
  'lab',
  'compare',
  'class',
] as const;
export type Tab = (typeof TABS)[number];

export type Route = { screen: Tab | 'finale' } | { screen: 'level' | 'lesson'; id: string };

export const route = signal<Route>({ screen: 'campaign' });

export function go(next: Route): void {
  route.value = next;
}

export const tabOf = ({ screen }: Route): Tab =>
  screen === 'level' || screen === 'finale' ? 'campaign' : screen === 'lesson' ? 'lessons' : screen;
