/**
 * Tells quickly whether a line matches any rule. Few lines do, and ruling out the rest is most of a diagnosis's time.
 * So the rules are joined into three patterns, by how they start. Together they are faster than a single one.
 *
 * Invariant: a line matches one of the three exactly if it matches a rule.
 */

import { joinPatterns } from '../base/join-patterns.js'
import { CLUE_RULES } from './rules.js'

const FIRST_WORD = String.raw`^\S+`

const patterns = CLUE_RULES.map(({ line }) => line)
const afterFirstWord = patterns.filter(({ source }) => source.startsWith(FIRST_WORD))
const atStart = patterns.filter(({ source }) => source.startsWith('^') && !source.startsWith(FIRST_WORD))
const anywhere = patterns.filter(({ source }) => !source.startsWith('^'))

// These share one scan of the first word, which is often a long path: /^\S+a/ and /^\S+b/ become /^\S+(?:a|b)/.
const endings = afterFirstWord.map(({ source }) => source.slice(FIRST_WORD.length))
const AFTER_FIRST_WORD = new RegExp(`${FIRST_WORD}(?:${endings.join('|')})`)
const AT_START = joinPatterns(...atStart)
const ANYWHERE = joinPatterns(...anywhere)

export function matchesAnyRule(text: string): boolean {
  return AT_START.test(text) || AFTER_FIRST_WORD.test(text) || ANYWHERE.test(text)
}
