import rationed from './rationed.json';
import threeLiars from './three-liars.json';

export const RECORD_FILES: { level: string }[] = [rationed, threeLiars];
