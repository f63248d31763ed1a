import { readFileSync } from 'node:fs';

const vectorPath = (name) => new URL(`../vectors/${name}.json`, import.meta.url);
export const vector = (name) => JSON.parse(readFileSync(vectorPath(name), 'utf8'));
