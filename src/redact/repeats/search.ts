/**
 * Looks for thousands of values at once, and reads only a part of the text.
 *
 * The text is sampled: 8 bytes at every `step`th position. A table holds the last `step` pieces of 8 bytes of each
 * value. Wherever a value lies, one of the samples falls on one of these pieces, and the value is then compared in full.
 *
 *     value     a b c d e f g h i j k l         step 3
 *     pieces        c d e f g h i j
 *                     d e f g h i j k
 *                       e f g h i j k l
 *
 * The pieces come from the end, because many tokens start alike.
 *
 * Invariant: every place where a value stands is found. So is one where the first pass has blanked only its start.
 */
import type { Scanner, SecretMatch } from '../match.js'
import { listSpellings } from './spellings.js'

export const REPEATED_VALUE = 'repeated-value'

const PIECE_BYTES = 8
/** A longer step makes the search quicker, and the table larger. */
const MAX_STEP = 16
const MAX_PIECES = 100_000
/** Further values are looked for only as they were found. */
const MAX_VALUES_WITH_SPELLINGS = 2000
/** For a few values, a filter of this size lets hardly any sample pass by chance. */
const MIN_SLOT_BITS = 10
const STAR = 0x2a

interface PieceTable {
  step: number
  /** A hash is shifted right by this to give its slot. */
  shift: number
  /** Pieces are numbered from 1, with `step` of them for each value. Those of one slot form a chain that ends in 0. */
  firstInSlot: Int32Array
  nextInSlot: Int32Array
  hashes: Int32Array
  /**
   * For each slot, a word in which each of its pieces sets one bit. It rules out most samples by one read, and is small
   * enough to stay in the processor's cache.
   */
  filter: Int32Array
}

export function createRepeatScanner(found: Set<string>): Scanner {
  const values = listSearchedValues([...found])
  const table = buildTable(values)
  const { step, shift, firstInSlot, nextInSlot, hashes } = table

  return ({ codes }) => {
    const matches: SecretMatch[] = []
    const view = toDataView(codes)
    for (let at = findNextSample(view, table, 0); at >= 0; at = findNextSample(view, table, at + step)) {
      const hash = hashPiece(view, at)
      for (let piece = firstInSlot[hash >>> shift] ?? 0; piece > 0; piece = nextInSlot[piece] ?? 0) {
        if (hashes[piece] !== hash) continue
        const value = values[Math.floor((piece - 1) / step)] ?? ''
        const end = at + PIECE_BYTES + ((piece - 1) % step)
        const start = end - value.length
        if (!standsAt(value, codes, start)) continue
        matches.push({ rule: REPEATED_VALUE, layer: 'built-in', rank: 0, ranges: [[start, end]] })
      }
    }
    return matches
  }
}

function listSearchedValues(found: string[]): string[] {
  const spellings = new Set(found.slice(0, MAX_VALUES_WITH_SPELLINGS).flatMap(listSpellings))
  return [...spellings, ...found.slice(MAX_VALUES_WITH_SPELLINGS)].filter(({ length }) => length >= PIECE_BYTES)
}

function buildTable(values: string[]): PieceTable {
  const longestStep = values.reduce((step, { length }) => Math.min(step, length - PIECE_BYTES + 1), MAX_STEP)
  const step = Math.min(longestStep, Math.ceil(MAX_PIECES / values.length))
  const tableLength = values.length * step + 1
  const slotBits = Math.max(MIN_SLOT_BITS, Math.ceil(Math.log2(tableLength)))
  const shift = 32 - slotBits
  const firstInSlot = new Int32Array(2 ** slotBits)
  const filter = new Int32Array(2 ** slotBits)
  const nextInSlot = new Int32Array(tableLength)
  const hashes = new Int32Array(tableLength)

  const view = toDataView(Buffer.from(values.join(''), 'latin1'))
  let valueEnd = 0
  let piece = 0
  for (const { length } of values) {
    valueEnd += length
    for (let bytesAfter = 0; bytesAfter < step; bytesAfter++) {
      const hash = hashPiece(view, valueEnd - bytesAfter - PIECE_BYTES)
      piece++
      hashes[piece] = hash
      nextInSlot[piece] = firstInSlot[hash >>> shift] ?? 0
      firstInSlot[hash >>> shift] = piece
      filter[hash >>> shift] = (filter[hash >>> shift] ?? 0) | getFilterBit(hash, shift)
    }
  }
  return { step, shift, firstInSlot, nextInSlot, hashes, filter }
}

/** The next sample that passes the filter, or -1. Nearly all the time is spent in this loop. */
function findNextSample(view: DataView, { step, shift, filter }: PieceTable, from: number): number {
  const last = view.byteLength - PIECE_BYTES
  for (let at = from; at <= last; at += step) {
    const hash = hashPiece(view, at)
    if (((filter[hash >>> shift] ?? 0) & getFilterBit(hash, shift)) !== 0) return at
  }
  return -1
}

/** It is chosen by the five bits of the hash that follow those of the slot. */
const getFilterBit = (hash: number, shift: number): number => 1 << ((hash >>> (shift - 5)) & 31)

/** Multiplying by a large odd number makes the high bits depend on all the bytes. */
function hashPiece(view: DataView, at: number): number {
  return Math.imul(view.getInt32(at, true), 0x9e3779b1) ^ Math.imul(view.getInt32(at + 4, true), 0x85ebca6b)
}

function standsAt(value: string, codes: Buffer, start: number): boolean {
  for (let at = value.length - 1; at >= 0; at--) {
    const code = codes[start + at]
    if (code !== value.charCodeAt(at) && code !== STAR) return false
  }
  return true
}

const toDataView = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
