import { signal } from '@preact/signals';

export const TABS = ['play', 'campaign', 'lessons', 'sandbox', 'compare', 'class'] as const;
export type Tab = (typeof TABS)[number];

export type Route = { screen: Tab } | { screen: 'level' | 'lesson'; id: string };

export const route = signal<Route>({ screen: 'play' });

export function go(next: Route): void {
  route.value = next;
}

export const tabOf = ({ screen }: Route): Tab =>
  screen === 'level' ? 'campaign' : screen === 'lesson' ? 'lessons' : screen;
