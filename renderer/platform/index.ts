import type { Desktop, Platform } from '../../src/app/platform.js';
import { web } from './web.js';

declare global {
  interface Window {
    desktop?: Desktop;
  }
}

export const desktop = window.desktop;
export const platform: Platform = desktop ?? web;
