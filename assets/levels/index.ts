import againstTheClock from './against-the-clock.json';
import blend from './blend.json';
import buildASquare from './build-a-square.json';
import comeToMe from './come-to-me.json';
import commonGround from './common-ground.json';
import compass from './compass.json';
import corners from './corners.json';
import doubleUp from './double-up.json';
import equilateral from './equilateral.json';
import farLie from './far-lie.json';
import firstLie from './first-lie.json';
import fromThePads from './from-the-pads.json';
import grandTour from './grand-tour.json';
import hexagon from './hexagon.json';
import invest from './invest.json';
import keepItUp from './keep-it-up.json';
import leaveOneOut from './leave-one-out.json';
import longLure from './long-lure.json';
import meetingPoint from './meeting-point.json';
import midExtremes from './mid-extremes.json';
import noCommonCore from './no-common-core.json';
import noEcho from './no-echo.json';
import onABudget from './on-a-budget.json';
import oneEar from './one-ear.json';
import oneTooMany from './one-too-many.json';
import outOfReach from './out-of-reach.json';
import overTheWall from './over-the-wall.json';
import rationed from './rationed.json';
import rightTriangle from './right-triangle.json';
import scheduler from './scheduler.json';
import shortLegs from './short-legs.json';
import shove from './shove.json';
import squareAgain from './square-again.json';
import squareAsync from './square-async.json';
import steppingStones from './stepping-stones.json';
import theSquare from './the-square.json';
import thinSlice from './thin-slice.json';
import threeLiars from './three-liars.json';
import threeWays from './three-ways.json';
import tipToTip from './tip-to-tip.json';
import triangle from './triangle.json';
import trueItUp from './true-it-up.json';
import twoLiars from './two-liars.json';
import twoOnASpot from './two-on-a-spot.json';
import twoPlaces from './two-places.json';

/** The campaign, in the order that it unlocks. */
export const LEVEL_FILES = [
  firstLie,
  meetingPoint,
  leaveOneOut,
  farLie,
  twoOnASpot,
  comeToMe,
  twoPlaces,
  keepItUp,
  againstTheClock,
  steppingStones,
  fromThePads,
  twoLiars,
  threeWays,
  doubleUp,
  triangle,
  grandTour,
  longLure,
  onABudget,
  oneEar,
  shortLegs,
  theSquare,
  squareAsync,
  corners,
  scheduler,
  buildASquare,
  trueItUp,
  invest,
  threeLiars,
  rationed,
  overTheWall,
  commonGround,
  midExtremes,
  noEcho,
  shove,
  noCommonCore,
  oneTooMany,
  outOfReach,
  rightTriangle,
  thinSlice,
  equilateral,
  blend,
  squareAgain,
  tipToTip,
  hexagon,
  compass,
];
