import type { Configuration } from 'electron-builder';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Another Electron to package with, where the one in package.json cannot be downloaded. */
const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH;

const config: Configuration = {
  appId: 'org.ballmidpoint.app',
  productName: 'Ball Midpoint',
  artifactName: 'ballmidpoint-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'assets/icons' },
  icon: 'assets/icons/icon.png',
  files: ['dist/main/**', 'dist/web/**', 'LICENSE', '!node_modules'],
  npmRebuild: false,
  publish: null,
  fileAssociations: [
    {
      ext: 'ballmidpoint',
      name: 'Ball Midpoint replay',
      mimeType: 'application/x-ballmidpoint',
      role: 'Viewer',
    },
  ],
  ...(runtime && {
    electronDist: runtime,
    electronVersion: readFileSync(join(runtime, 'version'), 'utf8').trim(),
  }),

  win: { target: ['nsis', 'portable'] },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
  portable: { artifactName: 'ballmidpoint-${version}-portable.${ext}' },
  mac: {
    target: [{ target: 'dmg', arch: ['x64', 'arm64'] }],
    category: 'public.app-category.education',
    // Without a certificate it is signed ad hoc, or Apple silicon would not open it at all.
    ...(!process.env.CSC_LINK && { identity: '-', hardenedRuntime: false }),
  },
  linux: {
    target: ['deb', 'AppImage', 'tar.gz'],
    // The plain name belongs to the command line.
    executableName: 'ballmidpoint-desktop',
    category: 'Education',
    maintainer: 'The Ball Midpoint contributors',
  },
  // A deb must name a home page. Without this, electron-builder takes the git remote's.
  ...(process.env.BALLMIDPOINT_HOMEPAGE && {
    extraMetadata: { homepage: process.env.BALLMIDPOINT_HOMEPAGE },
  }),
};

export default config;
