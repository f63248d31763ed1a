import asynchronous from './asynchronous.json';
import bowTie from './bow-tie.json';
import cornerAttack from './corner-attack.json';
import crowd from './crowd.json';
import estimation from './estimation.json';
import hexagonAttack from './hexagon-attack.json';
import oneLiar from './one-liar.json';
import randomRobots from './random-robots.json';
import square from './square.json';
import squareAttack from './square-attack.json';
import twoLiars from './two-liars.json';

/** Scenarios, in the order offered. The player drives those that name no adversary. */
export const PRESET_FILES = {
  'one-liar': oneLiar,
  'two-liars': twoLiars,
  'random-robots': randomRobots,
  square,
  'square-attack': squareAttack,
  'corner-attack': cornerAttack,
  'bow-tie': bowTie,
  'hexagon-attack': hexagonAttack,
  asynchronous,
  estimation,
  crowd,
};
