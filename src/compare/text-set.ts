/**
 * A set of texts that takes 16 MiB however many it holds. It is a blocked Bloom filter: one hash of a text chooses a
 * block of the table, and another chooses one bit in each of the block's four words.
 *
 * The digits 1 to 9 count as the same character, so "took 12 ms" is found once "took 47 ms" is added.
 *
 * Invariant: a text that was added is always found. Another is wrongly found only rarely, but more often as the set
 * fills up. `docs/changes.md` gives the rates.
 */

const BLOCK_NUMBER_WIDTH = 20
const WORDS_PER_BLOCK = 4

/** A table is faster than a test here, because the processor cannot predict where the digits are. */
const CHARACTER_CLASSES = new Uint16Array(2 ** 16).map((_, code) => code)
CHARACTER_CLASSES.fill('1'.charCodeAt(0), '2'.charCodeAt(0), '9'.charCodeAt(0) + 1)

export class TextSet {
  private readonly words = new Int32Array(2 ** BLOCK_NUMBER_WIDTH * WORDS_PER_BLOCK)

  add(text: string): void {
    const { blockStart, bitChoice } = hashText(text)
    for (let index = 0; index < WORDS_PER_BLOCK; index++) {
      const word = this.words[blockStart + index] ?? 0
      this.words[blockStart + index] = word | chooseBit(bitChoice, index)
    }
  }

  has(text: string): boolean {
    const { blockStart, bitChoice } = hashText(text)
    for (let index = 0; index < WORDS_PER_BLOCK; index++) {
      const word = this.words[blockStart + index] ?? 0
      if ((word & chooseBit(bitChoice, index)) === 0) return false
    }
    return true
  }
}

/** Only the high bits of these hashes are used, as they depend on all of the text. */
function hashText(text: string): { blockStart: number; bitChoice: number } {
  let first = 1
  let second = 1
  for (let index = 0; index < text.length; index++) {
    const code = CHARACTER_CLASSES[text.charCodeAt(index)] ?? 0
    first = Math.imul(first ^ code, 0x9e3779b1)
    second = Math.imul(second ^ code, 0x5bd1e995)
  }
  return { blockStart: (first >>> (32 - BLOCK_NUMBER_WIDTH)) * WORDS_PER_BLOCK, bitChoice: second >>> 12 }
}

/** Five bits of the hash choose one of a word's 32. */
function chooseBit(bitChoice: number, wordIndex: number): number {
  return 1 << ((bitChoice >>> (5 * wordIndex)) & 31)
}
