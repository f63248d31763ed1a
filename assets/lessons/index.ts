import asynchrony from './asynchrony.json';
import averaging from './averaging.json';
import bracha from './bracha.json';
import echo from './echo.json';
import faster from './faster.json';
import gather from './gather.json';
import problem from './problem.json';
import resilience from './resilience.json';
import rivals from './rivals.json';
import safeArea from './safe-area.json';
import smallestBall from './smallest-ball.json';
import stopping from './stopping.json';
import tight from './tight.json';
import why from './why.json';

export const LESSON_FILES = [
  problem,
  averaging,
  safeArea,
  smallestBall,
  resilience,
  echo,
  why,
  tight,
  rivals,
  bracha,
  gather,
  asynchrony,
  stopping,
  faster,
];
