/**
 * Remembers the secrets of files that belong together, such as those of one attempt. A rule finds a value where it is
 * named, as in `TOKEN=…`. A second pass then blanks it where it is only used, as in `./deploy …`.
 *
 * Invariant: the values are only ever in memory, and are no part of a finding.
 */
import type { Scanner, SecretMatch } from '../match.js'
import { looksRandom } from '../randomness.js'
import { wrapUnits } from '../text.js'
import { hasOwnForm } from '../own-forms.js'
import { MASK_COMMAND } from './mask-command.js'

/** With so many, a file is a table of secrets. Each is still blanked where a rule finds it. */
const MAX_VALUES = 20_000
const MAX_CHARACTERS = 4e6
const SHORTEST_RANDOM_VALUE = 12

/** No URL, JSON or HTML escapes such a value. */
export const NEVER_ESCAPED = /^[\w.-]+$/

export const TOO_MANY_VALUES = 'There are too many secrets to remember, so some may stay where they are not named.'

/** A value is a string with one character for each of its bytes. */
export class FoundValues {
  readonly all = new Set<string>()
  /** Whether a value was turned away for lack of room. */
  isFull = false
  private characterCount = 0

  addFrom(matches: SecretMatch[]): void {
    for (const { values = [] } of matches) {
      for (const value of values) this.add(value)
    }
  }

  private add(value: string): void {
    if (this.all.has(value)) return
    this.isFull ||= this.all.size >= MAX_VALUES || this.characterCount >= MAX_CHARACTERS
    if (this.isFull) return
    this.all.add(value)
    this.characterCount += value.length
  }
}

/**
 * Adds to each match of a built-in rule the values that are worth remembering. This is done before the match is mapped
 * back, so a value is remembered as the rule saw it: decoded from base64, and without colour codes.
 */
export function addValueReading(scan: Scanner): Scanner {
  /** A token such as `ghp_…` needs no second pass, as its rule finds it even in the middle of a word. */
  function isFoundAnywhere(value: string, rule: string): boolean {
    if (!hasOwnForm(rule) || !NEVER_ESCAPED.test(value)) return false
    const ranges = scan(wrapUnits(`x${value}x`)).flatMap((match) => match.ranges)
    return ranges.some(([start, end]) => start <= 1 && end > value.length)
  }

  function isWorthRemembering(value: string, rule: string): boolean {
    // What a job calls a secret is one, whether it looks random or not.
    if (rule === MASK_COMMAND.name) return true
    return looksRandom(value, SHORTEST_RANDOM_VALUE) && !isFoundAnywhere(value, rule)
  }

  return (text) => {
    const matches = scan(text)
    for (const match of matches) {
      if (match.layer !== 'built-in') continue
      // A slice of the text's string would keep all of that string in memory.
      const values = match.ranges.map(([start, end]) => text.codes.toString('latin1', start, end))
      // `filter` reserves room for many items. Its copy is much smaller, which counts with a match on every line.
      match.values = values.filter((value) => isWorthRemembering(value, match.rule)).slice()
    }
    return matches
  }
}
