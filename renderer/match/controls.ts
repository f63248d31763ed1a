// How keys, gamepad and pointer work a match.
import type { CommandHandlers, Handlers } from '../input/commands.js';
import type { Gestures } from '../input/pointer.js';
import { toggleLayer } from '../state/display.js';
import type { Advisor } from './advisor.js';
import type { MatchPicture } from './match-picture.js';
import type { Match } from './match.js';

const wayOf = (withShift: boolean) => (withShift ? -1 : 1);

export function matchCommands(match: Match, advisor: Advisor): Handlers {
  const { driver, clock } = match;
  const withSelected = (act: (robot: number) => void) => () => {
    if (driver.selected.value === null) driver.selectNext(1, false);
    act(driver.selected.value!);
  };
  const commands: CommandHandlers = {
    hopRobots: (withShift) => driver.hop('places', wayOf(withShift)),
    hopRim: (withShift) => driver.hop('rim', wayOf(withShift)),
    nextRobot: (withShift) => driver.selectNext(1, withShift),
    previousRobot: (withShift) => driver.selectNext(-1, withShift),
    toggleRobot: withSelected((robot) => driver.toggle([robot])),
    toggleHuddle: withSelected((robot) => driver.toggleHuddle(robot)),
    toggleAll: () => driver.toggleAll(),
    nextLiar: () => driver.choose((driver.driven + 1) % driver.plan.value.length),
    mirror: () => driver.toggleMirror(),
    repeat: () => match.repeatLast(),
    suggest: () => void advisor.suggest(),
    confirm: () => match.advance(),
    pause: () => clock.pause(!clock.isPaused.value),
    step: () => clock.step(),
    forward: () => clock.step(),
    back: () => match.undo(),
    undo: () => match.undo(),
    redo: () => match.scrubTo(match.shown.value + 1),
    restart: () => void match.restart(),
    slower: () => clock.changeSpeed(-1),
    faster: () => clock.changeSpeed(1),
    realTime: () => match.toggleRealTime(),
    wall: () => toggleLayer('witness'),
    escape() {
      advisor.cancel();
      driver.selected.value = null;
    },
  };
  const patient = Object.entries(commands).map(([name, act]) => [
    name,
    (withShift: boolean) => match.whenFree(() => act(withShift)),
  ]);
  return {
    ...Object.fromEntries(patient),
    steer: (by, isFine) => driver.steer(by, !isFine && match.isPlanning),
    digit: (digit) => match.whenFree(() => driver.choose(digit - 1)),
  };
}

export function matchGestures(match: Match, scene: MatchPicture): Gestures {
  const { driver } = match;
  return {
    canDrag: ({ kind }) => kind === 'liar' && match.isDriven,
    drag({ index }, to, snaps) {
      driver.choose(index);
      driver.moveTo(to, snaps && match.isPlanning);
    },
    click(hit, _, count, withShift) {
      if (hit?.kind === 'liar') driver.choose(hit.index);
      else if (!hit || !match.isDriven || !driver.action)
        driver.selected.value = hit?.index ?? null;
      else {
        // The second click of a double-click first takes back what the first one did.
        if (!withShift) driver.toggle([hit.index]);
        if (withShift || count === 2) driver.toggleHuddle(hit.index);
      }
    },
    inspect: (hit) => (driver.selected.value = hit?.kind === 'robot' ? hit.index : null),
    hover: (robot) => (scene.hovered.value = robot),
    lasso: match.isDriven ? (robots) => driver.toggle(robots) : undefined,
  };
}
