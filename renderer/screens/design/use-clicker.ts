import { useContext, useEffect } from 'preact/hooks';
import { useCommands } from '../../input/commands.js';
import { SlideContext } from '../../state/slide.js';

/** In a playlist, a design level has two steps: the question, and the solution. Returns whether it is in one. */
export function useClicker(isSolved: boolean, solve: () => void, reset: () => void): boolean {
  const slide = useContext(SlideContext);
  useEffect(() => {
    if (slide?.startsAtEnd) solve();
  }, []);
  useCommands(
    slide
      ? {
          forward: () => (isSolved ? slide.next() : solve()),
          back: () => (isSolved ? reset() : slide.previous()),
        }
      : {},
  );
  return slide !== null;
}
