import ballMidpoint from './ball-midpoint.js?raw';
import centroid from './centroid.js?raw';
import cornerMean from './corner-mean.js?raw';
import perimeter from './perimeter.js?raw';
import viewMean from './view-mean.js?raw';

/** The rule lab's examples, as text. */
export const EXAMPLE_RULES = [ballMidpoint, cornerMean, centroid, perimeter, viewMean];
