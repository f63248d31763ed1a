// Dictionaries as Python prints them, which are nearly JSON.

const WORDS: Record<string, string> = {
  True: 'true',
  False: 'false',
  None: 'null',
  'array([': '[',
  '])': ']',
  '(': '[',
  ')': ']',
  '.': '.0',
};
/** In turn: text, a number as a key, a number of numpy's, and each of those words. */
const TOKEN =
  /'([^']*)'|(?<=[{,]\s{0,9})(\d+)(?=:)|np\.\w{1,9}\(([^()]*)\)|True|False|None|array\(\[|\]\)|[()]|(?<=\d)\.(?!\d)/g;

/** One of them, or a list of them. */
export const isPythonDict = (text: string): boolean =>
  /^\s*(?:\[\s*)?\{\s*(?:'|\d+:)/.test(text) && !text.includes('"');

export const asJson = (text: string): string =>
  text.replace(TOKEN, (word, inner?: string, key?: string, number?: string) =>
    word in WORDS ? WORDS[word] : (number ?? `"${inner ?? key}"`),
  );
