/**
 * Remembers which lines a log has, apart from what differs from run to run anyway.
 *
 * Two lines are the same if they have the same words in the same order. Punctuation and spacing do not count. Nor does
 * any word with a digit in it, which covers times, durations, sizes, counts, hashes and most ids. So these are the same:
 *
 *     Saved 12 files (980 kB) to /tmp/build-xkqzw in 950ms
 *     Saved 14 files (1.2 MB) to /tmp/build-mvnrt in 1.3s
 *
 * The set is a Bloom filter: each line sets a few bits of a table, which its hash chooses.
 *
 * Invariant: the memory is fixed, and a line that was added is always found. A new line is wrongly found for about
 * 1 in a million after a million different lines, and 1 in 200 after ten million.
 */

import { joinPatterns } from '../base/join-patterns.js'

/** 16 MiB. It must be a power of two. */
const TABLE_BITS = 2 ** 27
const BITS_PER_LINE = 4

const IGNORED_PARTS = new RegExp(
  joinPatterns(
    // Temporary names and UUIDs, whose random parts may have no digit
    /(?:[Tt]emp|tmp)(?:[/\\][^\s/\\]+|[\w.-]{6,})|var\/folders\/\w+\/\w+/,
    /-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-/,
    // Without these, "2 failures" would be the same as "0 failures", and "exited with 1" as "exited with 0".
    /\b0 (?:fail|error)\w*|(?:ailures|ailed|rrors|with|code|status)[:=]? ?0\b/,
  ),
  'g',
)

/** Units and parts of dates, which vary with the numbers beside them. */
const IGNORED_WORDS = [
  'ns us µs ms s sec secs second seconds m min mins minute minutes h',
  'B byte bytes k K kB KB KiB M MB MiB G GB GiB',
  'Mon Tue Wed Thu Fri Sat Sun Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec AM PM',
].flatMap((words) => words.split(' '))
const IGNORED_WORD_HASHES = new Set(IGNORED_WORDS.map(hashWord))

export class KnownLines {
  private readonly table = new Uint8Array(TABLE_BITS / 8)

  add(text: string): void {
    const hash = hashLine(text)
    for (let index = 0; index < BITS_PER_LINE; index++) {
      const bit = chooseBit(hash, index)
      this.table[bit >>> 3] = (this.table[bit >>> 3] ?? 0) | (1 << (bit & 7))
    }
  }

  has(text: string): boolean {
    const hash = hashLine(text)
    for (let index = 0; index < BITS_PER_LINE; index++) {
      const bit = chooseBit(hash, index)
      if (((this.table[bit >>> 3] ?? 0) & (1 << (bit & 7))) === 0) return false
    }
    return true
  }
}

/** Two independent hashes of 32 bits. */
interface LineHash {
  first: number
  second: number
}

const chooseBit = ({ first, second }: LineHash, index: number): number => (first + index * second) & (TABLE_BITS - 1)

/** This reads character codes, because building each line's words as strings takes several times as long. */
function hashLine(line: string): LineHash {
  const text = line.replace(IGNORED_PARTS, ' ')
  let first = 0
  let second = 0
  let wordHash = 0
  let wordHasDigit = false
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : 0
    if (isLetter(code)) {
      wordHash = addCharacter(wordHash, code)
    } else if (isDigit(code)) {
      wordHasDigit = true
    } else {
      if (wordHash !== 0 && !wordHasDigit && !IGNORED_WORD_HASHES.has(wordHash)) {
        first = scramble(first ^ wordHash, 0x85ebca6b)
        second = scramble(second ^ wordHash, 0xc2b2ae35)
      }
      wordHash = 0
      wordHasDigit = false
    }
  }
  return { first, second }
}

function hashWord(word: string): number {
  let hash = 0
  for (const character of word) hash = addCharacter(hash, character.charCodeAt(0))
  return hash
}

function addCharacter(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193)
}

function scramble(value: number, multiplier: number): number {
  const product = Math.imul(value, multiplier)
  return product ^ (product >>> 15)
}

/** All that is not ASCII counts as a letter, so that a test's ✗ differs from its ✓. */
function isLetter(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code > 0x7f
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39
}
