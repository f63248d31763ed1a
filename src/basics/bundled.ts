/**
 * The files that Vite's `import.meta.glob` has bundled, by their names without folder or ending.
 * A new file in such a folder is found without being listed anywhere.
 */
export const byFileName = <Content>(files: Record<string, Content>): Map<string, Content> =>
  new Map(
    Object.entries(files).map(([path, content]) => [path.replace(/^.*\/|\.\w+$/g, ''), content]),
  );
