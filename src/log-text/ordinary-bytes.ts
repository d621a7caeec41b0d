/**
 * The two tests of `ordinary-lines.ts` that every byte of a log goes through. For speed, they look at four bytes at a
 * time, as one little-endian word.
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

/** Sets the high bit of each byte that is not plain. A carry can set it in a later byte too, but in no earlier one. */
function flagUnusualBytes(word: number): number {
  // Every byte beyond ASCII is caught by one of the first two.
  const belowSpace = word - 0x20202020
  const aboveTilde = word + 0x01010101
  const caretOrUnderscore = (word ^ 0x5e5e5e5e) - 0x02020202
  return (belowSpace | aboveTilde | caretOrUnderscore) & HIGH_BITS
}

/**
 * Copies plain bytes, which are the space and all of visible ASCII but `^` and `_`, and returns their number. It stops at
 * any other byte, and may stop within the input's last three. It may overwrite four more bytes of the output.
 */
export function copyPlainBytes(input: DataView, from: number, output: DataView, to: number): number {
  const lastWordStart = input.byteLength - WORD_BYTES - from
  let count = 0
  for (; count <= lastWordStart; count += WORD_BYTES) {
    const word = input.getInt32(from + count, true)
    output.setInt32(to + count, word, true)
    const flags = flagUnusualBytes(word)
    if (flags !== 0) return count + countBytesBeforeFlag(flags)
  }
  return count
}

function countBytesBeforeFlag(flags: number): number {
  const lowestFlag = flags & -flags
  return WORD_BYTES - 1 - (Math.clz32(lowestFlag) >> 3)
}
