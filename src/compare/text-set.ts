/**
 * A set of texts that takes 16 MiB however many it holds. It is a Bloom filter: each text sets a few bits of a table,
 * which its hashes choose.
 *
 * The digits 1 to 9 count as the same character, so "took 12 ms" is found once "took 47 ms" is added.
 *
 * Invariant: a text that was added is always found. Another is wrongly found about once in a million times when the set
 * holds a million texts, and once in 200 when it holds ten million.
 */

/** A bit's position in the table has this many binary digits. */
const POSITION_WIDTH = 27
const BITS_PER_TEXT = 4
const ONE = '1'.charCodeAt(0)
const NINE = '9'.charCodeAt(0)

export class TextSet {
  private readonly table = new Uint8Array(2 ** POSITION_WIDTH / 8)

  add(text: string): void {
    for (const bit of chooseBits(text)) {
      this.table[bit >>> 3] = this.readByte(bit) | (1 << (bit & 7))
    }
  }

  has(text: string): boolean {
    return chooseBits(text).every((bit) => (this.readByte(bit) & (1 << (bit & 7))) !== 0)
  }

  private readByte(bit: number): number {
    return this.table[bit >>> 3] ?? 0
  }
}

/** Two multiplicative hashes are enough to choose any number of bits. */
function chooseBits(text: string): number[] {
  let first = 1
  let second = 1
  for (let index = 0; index < text.length; index++) {
    const character = text.charCodeAt(index)
    const code = character > ONE && character <= NINE ? ONE : character
    first = Math.imul(first ^ code, 0x01000193)
    second = Math.imul(second ^ code, 0x5bd1e995)
  }
  const bits: number[] = []
  for (let index = 1; index <= BITS_PER_TEXT; index++) {
    // The high bits of a product depend on all of the text, and the low bits do not.
    bits.push(Math.imul(first + index * second, 0x9e3779b1) >>> (32 - POSITION_WIDTH))
  }
  return bits
}
