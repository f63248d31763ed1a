import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { parentPort } from 'node:worker_threads';
import { runRule } from '../quickjs/run-rule.js';
import { runRulesWith } from '../simulation/rule-of.js';
import { jobs } from './jobs.js';

runRulesWith(runRule);
expose(jobs, nodeEndpoint(parentPort!));
