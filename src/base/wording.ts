import { closest, distance } from 'fastest-levenshtein'

/** `12,345`. `toLocaleString` would take 20 ms to load its tables. */
export const grouped = (amount: number): string => String(amount).replace(/(?<!\.\d*)\B(?=(?:\d{3})+(?!\d))/g, ',')

export function count(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? '' : 's'}`
}

export function size(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3))
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${['B', 'kB', 'MB', 'GB'][power] ?? ''}`
}

/** The sentence that follows "unknown X": the nearest known word or, if none is near, all of them. */
export function suggestion(word: string, known: readonly string[]): string {
  const lower = word.toLowerCase()
  const nearest = closest(lower, known)
  return distance(lower, nearest.toLowerCase()) <= Math.max(2, word.length / 3)
    ? `Did you mean "${nearest}"?`
    : `Use one of: ${known.join(', ')}.`
}

/** One line with no control character, so that outside text cannot move the cursor, recolour or reorder. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) =>
    /\s/.test(character) ? ' ' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
}
