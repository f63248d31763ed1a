import areaBox from './area-box.json';
import ballMidpoint from './ball-midpoint.json';
import boxMidpoint from './box-midpoint.json';
import centroid from './centroid.json';
import jungPoint from './jung-point.json';
import mean from './mean.json';
import mendesHerlihy from './mendes-herlihy.json';
import midExtremes from './mid-extremes.json';
import steinerPoint from './steiner-point.json';
import vaidyaGarg from './vaidya-garg.json';

/** The worst round and the slowest run known against each rule, from `npm run attacks`. */
export const ATTACK_FILES = [
  ballMidpoint,
  midExtremes,
  mendesHerlihy,
  vaidyaGarg,
  boxMidpoint,
  mean,
  jungPoint,
  steinerPoint,
  centroid,
  areaBox,
];
