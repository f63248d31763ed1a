import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../src/app/platform.js';
import { words } from '../src/wording/app.js';
import { EVENTS } from './channels.js';

const say = words.menu;

export function installMenu(window: BrowserWindow): void {
  // The page sees a key first, and the menu gets only those that the page leaves alone.
  const item = (
    id: MenuCommand,
    label: string,
    accelerator?: string,
  ): MenuItemConstructorOptions => ({
    id,
    label,
    accelerator,
    click: () => window.webContents.send(EVENTS.menu, id),
  });
  const separator = { type: 'separator' } as const;
  const template: MenuItemConstructorOptions[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: say.file,
      submenu: [
        item('open', say.open, 'CmdOrCtrl+O'),
        item('save', say.save, 'CmdOrCtrl+S'),
        item('export', say.export, 'CmdOrCtrl+E'),
        separator,
        item('settings', say.settings, 'CmdOrCtrl+,'),
        separator,
        { role: 'quit' },
      ],
    },
    { role: 'editMenu', label: say.edit },
    {
      label: say.view,
      submenu: [
        item('hidePanels', say.hidePanels),
        { role: 'togglefullscreen' },
        separator,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
      ],
    },
    { role: 'help', label: say.help, submenu: [item('help', say.keys, 'F1')] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
