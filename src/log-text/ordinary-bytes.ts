/**
 * The two tests of `display-fast.ts` that every byte of a log goes through. They look at four bytes at a time, which makes
 * them more than twice as fast.
 */

const WORD_BYTES = 4
const HIGH_BITS = 0x80808080

/** A 0 stands for any digit. */
const TIMESTAMP_FORM = '0000-00-00T00:00:00.0000000Z '
export const TIMESTAMP_LENGTH = TIMESTAMP_FORM.length
const SPACE = 0x20

function toWords(bytes: Buffer): Int32Array {
  const length = Math.floor(bytes.length / WORD_BYTES)
  return Int32Array.from({ length }, (_, index) => bytes.readInt32LE(index * WORD_BYTES))
}

/** All of the form but its closing space. */
const FORM_WORDS = toWords(Buffer.from(TIMESTAMP_FORM))
/** Adding this to a byte's difference from the form sets its high bit if that is above 9 for a digit, or else above 0. */
const LIMIT_WORDS = toWords(Buffer.from(Array.from(TIMESTAMP_FORM, (character) => (character === '0' ? 0x76 : 0x7f))))

/** Whether one of GitHub's time stamps starts here. */
export function hasTimestamp(input: DataView, start: number): boolean {
  const last = start + TIMESTAMP_LENGTH - 1
  if (last >= input.byteLength || input.getUint8(last) !== SPACE) return false
  let excess = 0
  for (let index = 0; index < FORM_WORDS.length; index++) {
    const difference = input.getInt32(start + index * WORD_BYTES, true) ^ (FORM_WORDS[index] ?? 0)
    excess |= difference | (difference + (LIMIT_WORDS[index] ?? 0))
  }
  return (excess & HIGH_BITS) === 0
}

/** A set of bytes, with a table for single ones and another for pairs. */
export interface ByteSet {
  singles: Uint8Array
  pairs: Uint8Array
}

export function createByteSet(isMember: (byte: number) => boolean): ByteSet {
  const singles = Uint8Array.from({ length: 256 }, (_, byte) => Number(isMember(byte)))
  const pairs = new Uint8Array(256 * 256)
  for (const [first, isFirstMember] of singles.entries()) {
    if (isFirstMember) pairs.set(singles, first * 256)
  }
  return { singles, pairs }
}

/** Copies bytes up to the first that is not in the set, of which the input must have one. Returns their number. */
export function copyWhileIn(set: ByteSet, input: DataView, from: number, output: DataView, to: number): number {
  const { singles, pairs } = set
  const lastWordStart = input.byteLength - WORD_BYTES - from
  let count = 0
  for (; count <= lastWordStart; count += WORD_BYTES) {
    const word = input.getInt32(from + count, true)
    if (pairs[word & 0xffff] !== 1 || pairs[word >>> 16] !== 1) break
    output.setInt32(to + count, word, true)
  }
  for (; ; count++) {
    const byte = input.getUint8(from + count)
    if (singles[byte] !== 1) return count
    output.setUint8(to + count, byte)
  }
}
