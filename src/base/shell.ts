/** Words that no shell gives a meaning. A `#` starts a comment only at the start of a word. */
const PLAIN_WORD = /^[\w./:@+-][\w./:@+#=-]*$/

/** Writes a call of ci-archiver that a person can paste into a shell. Each word stays text, whatever it holds. */
export function formatCommand(words: string[]): string {
  return ['ci-archiver', ...words.map(quoteWord)].join(' ')
}

function quoteWord(word: string): string {
  return PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`
}
