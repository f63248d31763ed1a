import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Linux desktops hand over a file as a URL. */
function fileAt(argument: string, folder: string): string[] {
  try {
    const path = /^file:/i.test(argument) ? fileURLToPath(argument) : resolve(folder, argument);
    return statSync(path).isFile() ? [path] : [];
  } catch {
    return [];
  }
}

/** The other arguments are switches, the app's own folder, or a debugger's script. */
export const filesAmong = (args: string[], folder: string): string[] =>
  args
    .slice(1)
    .filter((argument) => !argument.startsWith('-') && extname(argument) !== '.js')
    .flatMap((argument) => fileAt(argument, folder));
