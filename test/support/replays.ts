import { readFileSync } from 'node:fs';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';

export const asset = (name) =>
  JSON.parse(readFileSync(new URL(`../../assets/${name}.json`, import.meta.url), 'utf8'));
export const verify = (replay, file = 'a.json') =>
  checkFile(file, () => Buffer.from(JSON.stringify(replay))).rows[0];
