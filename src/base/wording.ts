/** Formats numbers and text for messages and pages. */

import { closest, distance } from 'fastest-levenshtein'

/** A position inside a number's whole part that is followed by a multiple of three digits. */
const THOUSANDS_BOUNDARY = /(?<!\.\d*)\B(?=(?:\d{3})+(?!\d))/g
const SIZE_UNITS = ['B', 'kB', 'MB', 'GB']
/** Control characters, Unicode's line and paragraph separators, and the codes that override the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu

/** 12345 becomes `12,345`. `toLocaleString` would take 20 ms to load its tables. */
export function formatNumber(amount: number): string {
  return String(amount).replace(THOUSANDS_BOUNDARY, ',')
}

/** Returns `1 build` or `1,200 builds`. */
export function formatCount(amount: number, noun: string): string {
  return `${formatNumber(amount)} ${noun}${amount === 1 ? '' : 's'}`
}

/** 1500 becomes `1.5 kB`. */
export function formatSize(bytes: number): string {
  const powerOf1000 = Math.floor(Math.log10(Math.max(1, bytes)) / 3)
  const unitIndex = Math.min(SIZE_UNITS.length - 1, powerOf1000)
  const amount = Number((bytes / 1000 ** unitIndex).toFixed(1))
  return `${amount} ${SIZE_UNITS[unitIndex] ?? ''}`
}

/** 125,000 milliseconds become `2m 5s`. */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000))
  const minutes = Math.floor(seconds / 60)
  const hours = Math.floor(minutes / 60)
  if (hours > 0) return `${hours}h ${minutes % 60}m`
  return minutes > 0 ? `${minutes}m ${seconds % 60}s` : `${seconds}s`
}

/** Cuts text that is longer than `maxLength`, and marks the cut. */
export function shorten(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1).toWellFormed()}…` : text
}

/** Returns the sentence that follows "unknown X". It names the nearest known word or, if none is near, all of them. */
export function suggestWord(word: string, known: readonly string[]): string {
  const nearest = findNearestWord(word, known)
  return nearest === undefined ? `Use one of: ${known.join(', ')}.` : `Did you mean "${nearest}"?`
}

/** Returns undefined if no known word is near enough to have been meant. */
export function findNearestWord(word: string, known: readonly string[]): string | undefined {
  const lowerCase = word.toLowerCase()
  const nearest = closest(lowerCase, known)
  const maxEdits = Math.max(2, word.length / 3)
  return distance(lowerCase, nearest.toLowerCase()) <= maxEdits ? nearest : undefined
}

/**
 * Makes untrusted text safe to show on one line, so that it cannot move a terminal's cursor, change colours or reorder
 * text. Line breaks and tabs become spaces, and the other control characters become escapes such as `\x1b`.
 */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    if (/\s/.test(character)) return ' '
    const hex = character.charCodeAt(0).toString(16).padStart(2, '0')
    return `\\x${hex}`
  })
}
