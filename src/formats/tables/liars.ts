// A column that says which rows are liars.
import { readNumeral } from './numerals.js';
import { simplify } from './titles.js';

const LIAR =
  /^(?:liars?|lying|lies|byzantine|byz|faulty|malicious|adversary|adversarial|traitor|corrupt|corrupted|dishonest|attacker|evil|bad)$/;
const HONEST = /^(?:honest|correct|loyal|good|non ?faulty)$/;
const ROBOT = /^(?:|robot|node|agent|normal|regular|ok)$/;
const YES = /^(?:y|yes|t|true|x|ja|wahr|oui|vrai|sí|si|[✓✔])$/i;
const NO = /^(?:|n|no|f|false|nein|falsch|non|faux|[-–])$/i;

const subjectOf = (title: string) =>
  simplify(title).replace(/^is ?(?:a )?|^(?:robot|node) | (?:robot|node|flag)$/g, '');

/** Null if the cell does not say. In a column that is titled "honest", a yes is no liar. */
export function marksLiar(cell: string, title: string): boolean | null {
  const [word, number] = [subjectOf(cell), readNumeral(cell)?.value];
  const isYes = YES.test(cell) || number === 1;
  if (isYes || NO.test(cell) || number === 0) return isYes !== HONEST.test(subjectOf(title));
  if (LIAR.test(word)) return true;
  return HONEST.test(word) || (word !== '' && ROBOT.test(word)) ? false : null;
}

export const isLiarTitle = (title: string): boolean =>
  [LIAR, HONEST].some((pattern) => pattern.test(subjectOf(title)));

/** By its title, or by holding nothing but words such as "honest" and "liar". */
export const isLiarColumn = (title: string, cells: readonly string[]): boolean =>
  isLiarTitle(title) ||
  (cells.every(
    (cell) => !cell || [LIAR, HONEST, ROBOT].some((kind) => kind.test(subjectOf(cell))),
  ) &&
    cells.some((cell) => cell && LIAR.test(subjectOf(cell))));
