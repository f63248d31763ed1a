import commonCore from './common-core.json';
import splitAudience from './split-audience.json';
import twoClaims from './two-claims.json';

export const PUZZLE_FILES = [twoClaims, splitAudience, commonCore];
