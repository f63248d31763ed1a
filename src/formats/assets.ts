import { byFileName } from '../basics/bundled.js';
import { InputError } from '../simulation/input-error.js';
import { problems } from '../wording/problems.js';
import { inFile } from './read.js';

/** Reads the levels or lessons of a folder in `assets/`. A complaint names the file. */
export function parseAssets<Asset extends { id: string }>(
  files: Record<string, unknown>,
  parse: (data: unknown) => Asset,
): Asset[] {
  return [...byFileName(files)].map(([name, data]) =>
    inFile(`${name}.json`, () => {
      const asset = parse(data);
      if (asset.id !== name) throw new InputError(problems.notTheFileName(asset.id));
      return asset;
    }),
  );
}
