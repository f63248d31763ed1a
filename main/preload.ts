import { contextBridge, ipcRenderer } from 'electron';
import type { Desktop } from '../src/app/platform.js';
import { EVENTS, REQUESTS } from './channels.js';

const listeners: Pick<Desktop, 'onMenu' | 'onLaunchFiles'> = {
  onMenu: (listener) => void ipcRenderer.on(EVENTS.menu, (_, command) => listener(command)),
  onLaunchFiles: (listener) => void ipcRenderer.on(EVENTS.launchFiles, () => listener()),
};

const requests = REQUESTS.map((name) => [
  name,
  (...args: unknown[]) => ipcRenderer.invoke(name, ...args),
]);

contextBridge.exposeInMainWorld('desktop', { ...Object.fromEntries(requests), ...listeners });
