/**
 * Converts between the three views of a file:
 *
 * - Bytes are what is stored.
 * - Units are what the rules scan, and what the positions of a match count. A unit is one byte, read as Latin-1, or in
 *   UTF-16 one code unit. Any bytes can be read so, and a position converts straight back to an offset in bytes.
 * - Characters are what the config's patterns see, and what is counted to write one `*` for each.
 *
 * In UTF-8, `é` is two bytes, two units and one character. In UTF-16 it is two bytes, one unit and one character.
 */
import type { Encoding } from '../log-text/encoding.js'
import { combinePatterns } from './fragments.js'
import type { Range } from './ranges.js'

const NOT_ASCII = /[^\0-\x7f]/

/** A valid UTF-8 character of two, three or four bytes, or else a single byte that is not ASCII. */
const UTF8_CHARACTER = combinePatterns(
  [
    /[\xc2-\xdf][\x80-\xbf]/,
    /(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]/,
    /(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/,
    /[\x80-\xff]/,
  ],
  'g',
)
/** A UTF-8 character has a first byte, and up to this many more. */
export const MAX_CONTINUATION_BYTES = 3

const FIRST_LOW_SURROGATE = 0xdc00
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g

/** The number of bytes in a unit. */
export const getUnitSize = (encoding: Encoding): number => (encoding === 'bytes' ? 1 : 2)

/** `start` and `end` count bytes. In UTF-16, a last odd byte is left out. */
export function toUnits(bytes: Buffer, encoding: Encoding, start = 0, end = bytes.length): string {
  if (encoding === 'bytes') return bytes.toString('latin1', start, end)
  const wholeUnits = bytes.subarray(start, end - (end % 2))
  // `swap16` works in place, hence the copy.
  const littleEndian = encoding === 'utf16le' ? wholeUnits : Buffer.from(wholeUnits).swap16()
  return littleEndian.toString('utf16le')
}

export function fromUnits(units: string, encoding: Encoding): Buffer {
  const bytes = Buffer.from(units, encoding === 'bytes' ? 'latin1' : 'utf16le')
  return encoding === 'utf16be' ? bytes.swap16() : bytes
}

/** As with Python's `surrogateescape`, a byte that is not valid UTF-8 becomes a lone surrogate. */
export function toCharacters(units: string, encoding: Encoding): string {
  if (encoding !== 'bytes' || !NOT_ASCII.test(units)) return units
  return units.replace(UTF8_CHARACTER, (bytes) => {
    if (bytes.length === 1) return String.fromCharCode(FIRST_LOW_SURROGATE + bytes.charCodeAt(0))
    return Buffer.from(bytes, 'latin1').toString()
  })
}

/** How many units one character from `toCharacters` was made of. */
export function countUnits(character: string, encoding: Encoding): number {
  if (encoding !== 'bytes') return character.length
  return character.isWellFormed() ? Buffer.byteLength(character) : 1
}

export function countCharacters(text: string): number {
  const pairs = text.match(SURROGATE_PAIR)?.length ?? 0
  return text.length - pairs
}

/** Whether the byte has the form `10xxxxxx`, which never starts a UTF-8 character. */
export const isContinuationByte = (byte = 0): boolean => (byte & 0b1100_0000) === 0b1000_0000

/** Widens a range that starts or ends inside a UTF-8 character. A rule's limit on length can cause that. */
export function widenToWholeCharacters(bytes: Buffer, range: Range): Range {
  const start = findCharacterAround(bytes, range[0])?.[0] ?? range[0]
  const end = findCharacterAround(bytes, range[1])?.[1] ?? range[1]
  return [start, end]
}

/** The UTF-8 character that a cut at this position would split, if any. */
function findCharacterAround(bytes: Buffer, cut: number): Range | undefined {
  if (!isContinuationByte(bytes[cut])) return undefined
  const nearbyStart = Math.max(0, cut - MAX_CONTINUATION_BYTES)
  const nearby = bytes.toString('latin1', nearbyStart, cut + MAX_CONTINUATION_BYTES)
  for (const match of nearby.matchAll(UTF8_CHARACTER)) {
    const start = nearbyStart + match.index
    const end = start + match[0].length
    if (start < cut && cut < end) return [start, end]
  }
  return undefined
}
