import { Command } from 'commander';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import open from 'open';
import sirv from 'sirv';
import { InputError } from '../simulation/input-error.js';
import { terminal } from '../wording/terminal.js';
import { wholeNumber } from './arguments.js';
import { codeOf } from '../node/files.js';
import { print } from './io.js';

/** A browser keeps progress by port, so the same one is used whenever it is free. */
const USUAL_PORT = 8707;
const LOOPBACK = '127.0.0.1';

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new InputError(terminal.cannotServe(port, codeOf(error)));
  }
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}

async function play(options: { port?: number; open: boolean }): Promise<void> {
  const site = join(import.meta.dirname, '..', 'web');
  if (!existsSync(site)) throw new InputError(terminal.notBuilt);
  // sirv lists the folder once, and answers only for what is on that list.
  const server = createServer(sirv(site, { etag: true, maxAge: 0 }));
  const port = await (options.port === undefined
    ? listen(server, USUAL_PORT).catch(() => listen(server, 0))
    : listen(server, options.port));
  const url = `http://${LOOPBACK}:${port}/`;
  print(terminal.serving(url));
  // Without a browser to open, the address above is all that is needed.
  if (options.open)
    await open(url).then(
      (child) => child.on('error', () => {}),
      () => {},
    );
}

export const playCommand = (): Command =>
  new Command('play')
    .description(terminal.commands.play)
    .option('--port <port>', terminal.options.port, wholeNumber(0, 65535))
    .option('--no-open', terminal.options.noOpen)
    .action(play);
