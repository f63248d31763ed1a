import againstTheClock from './against-the-clock.json';
import corners from './corners.json';
import firstLie from './first-lie.json';
import keepItUp from './keep-it-up.json';
import midExtremes from './mid-extremes.json';
import noCommonCore from './no-common-core.json';
import noEcho from './no-echo.json';
import oneTooMany from './one-too-many.json';
import scheduler from './scheduler.json';
import shove from './shove.json';
import squareAsync from './square-async.json';
import theSquare from './the-square.json';
import threeLiars from './three-liars.json';
import twoLiars from './two-liars.json';

/** The campaign, in the order that it unlocks. */
export const LEVEL_FILES = [
  firstLie,
  keepItUp,
  againstTheClock,
  twoLiars,
  theSquare,
  squareAsync,
  corners,
  scheduler,
  threeLiars,
  midExtremes,
  noEcho,
  noCommonCore,
  oneTooMany,
  shove,
];
