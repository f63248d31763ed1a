import asynchrony from './asynchrony.json';
import averaging from './averaging.json';
import echo from './echo.json';
import faster from './faster.json';
import rivals from './rivals.json';
import safeArea from './safe-area.json';
import smallestBall from './smallest-ball.json';
import stopping from './stopping.json';
import tight from './tight.json';
import why from './why.json';

/** The lessons, in the order of the course. */
export const LESSON_FILES = [
  averaging,
  safeArea,
  smallestBall,
  echo,
  why,
  tight,
  rivals,
  asynchrony,
  stopping,
  faster,
];
