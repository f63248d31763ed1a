import { createContext } from 'preact';

/** A screen that is one item of a playlist hands the clicker on at either of its ends. */
export interface Slide {
  startsAtEnd: boolean;
  next(): void;
  previous(): void;
}

export const SlideContext = createContext<Slide | null>(null);
