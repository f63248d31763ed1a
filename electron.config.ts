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
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    // The runtime for tests is older than this fuse.
    ...(!runtime && { grantFileProtocolExtraPrivileges: false }),
  },
  // Its runtime is static. The default needs libfuse2, which Ubuntu no longer installs.
  toolsets: { appimage: '1.0.3' },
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
  // Each launch unpacks into a folder of its own. The docs say false for that, but NsisTarget tests for true.
  portable: { artifactName: 'ballmidpoint-${version}-portable.${ext}', unpackDirName: true },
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
    syncDesktopName: true,
    icon: 'assets/icons/sizes',
    extraFiles: [{ from: 'assets/linux/start.sh', to: 'start.sh' }],
    category: 'Education',
    maintainer: 'The Ball Midpoint contributors',
  },
  // A list replaces the builder's own, which lacks the last two.
  deb: {
    depends: [
      'libgtk-3-0',
      'libnotify4',
      'libnss3',
      'libxss1',
      'libxtst6',
      'xdg-utils',
      'libatspi2.0-0',
      'libuuid1',
      'libsecret-1-0',
      'libasound2t64 | libasound2',
      'libgbm1',
    ],
  },
  // A deb must name a home page. Without this, electron-builder takes the git remote's.
  ...(process.env.BALLMIDPOINT_HOMEPAGE && {
    extraMetadata: { homepage: process.env.BALLMIDPOINT_HOMEPAGE },
  }),
};

export default config;
