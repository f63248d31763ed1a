import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { parentPort } from 'node:worker_threads';
import { jobs } from './jobs.js';

expose(jobs, nodeEndpoint(parentPort!));
