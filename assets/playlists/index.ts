import fifteen from './15-minutes.json';
import sixty from './60-minutes.json';

export const PLAYLIST_FILES = { '15-minutes': fifteen, '60-minutes': sixty };
