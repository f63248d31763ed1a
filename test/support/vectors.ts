import { readFileSync } from 'node:fs';

export const vectorPath = (name) => new URL(`../vectors/${name}.json`, import.meta.url);
export const vector = (name) => JSON.parse(readFileSync(vectorPath(name), 'utf8'));
