import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../src/app/platform.js';
import { words } from '../src/wording/app.js';
import { EVENTS } from './channels.js';

const say = words.menu;

export function installMenu(window: BrowserWindow): void {
  const { webContents } = window;
  const isMac = process.platform === 'darwin';
  const send = async (id: MenuCommand) => {
    // The page may go full screen only after a gesture, and a click in the menu is one.
    if (id === 'fullScreen') await webContents.executeJavaScript('', true);
    webContents.send(EVENTS.menu, id);
  };
  // The page sees a key first, and the menu gets only those that the page leaves alone.
  const item = (
    id: MenuCommand,
    label: string,
    accelerator?: string,
  ): MenuItemConstructorOptions => ({
    id,
    label,
    accelerator,
    click: () => void send(id),
  });
  const separator = { type: 'separator' } as const;
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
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
    {
      label: say.edit,
      submenu: [
        item('undo', say.undo, 'CmdOrCtrl+Z'),
        item('redo', say.redo, process.platform === 'win32' ? 'Ctrl+Y' : 'Shift+CmdOrCtrl+Z'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: say.view,
      submenu: [
        item('hidePanels', say.hidePanels),
        item('fullScreen', say.fullScreen, isMac ? 'Ctrl+Cmd+F' : 'F11'),
        separator,
        { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
        // The role's own key is Plus, which on most keyboards needs Shift.
        { role: 'zoomIn', visible: false },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    { role: 'help', label: say.help, submenu: [item('help', say.keys, 'F1')] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
