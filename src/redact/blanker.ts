/**
 * Turns the scanned windows of one file into its output: each core, with one `*` for each character of a secret.
 *
 * Invariants:
 * 1. Every byte that is not part of a secret is kept.
 * 2. A secret that reaches past its core is blanked in the following cores too, even if their own scans miss it.
 * 3. A secret is reported once, by the window in whose core it starts.
 *
 * Positions count units, as explained in encoding.ts, unless their names say bytes.
 */
import { isAscii } from 'node:buffer'
import type { Encoding } from '../log-text/encoding.js'
import { countCharacters, fromUnits, getUnitSize, toCharacters, toUnits, widenToWholeCharacters } from './encoding.js'
import { getMatchEnd, getMatchStart, type RedactionLayer, type SecretMatch } from './match.js'
import { joinRanges, type Range } from './ranges.js'
import type { ScanWindow } from './windows.js'

/** Line breaks are counted in strings of this size, which are small enough for V8 to reuse their memory. */
const COUNTING_BLOCK_BYTES = 32 * 1024

/** As the end of a range: blank up to the end of the line, which lies in some later window. */
const END_OF_LINE = Infinity

export interface SecretFinding {
  rule: string
  layer: RedactionLayer
  /** From 1. It is 0 for a secret in a name or a message. */
  line: number
}

export type OnFinding = (finding: SecretFinding) => void

/** Returns the window's core with the secrets blanked. It overwrites the window's bytes. The matches must be sorted. */
export type Blanker = (window: ScanWindow, matches: SecretMatch[]) => Buffer

/** The blanker must be given all windows of one file, in order. */
export function createBlanker(encoding: Encoding, onFinding: OnFinding): Blanker {
  const unitSize = getUnitSize(encoding)
  const star = encoding === 'bytes' ? '*'.charCodeAt(0) : fromUnits('*', encoding)
  const countWholeUnits = (byteCount: number): number => Math.floor(byteCount / unitSize)
  let line = 1
  /** The parts of earlier matches that reach past their core, counted from the start of the next core. */
  let carriedOver: Range[] = []

  function placeCarriedRanges(window: ScanWindow, coreStart: number): Range[] {
    return carriedOver.map(([start, end]) => {
      if (end !== END_OF_LINE) return [coreStart + start, coreStart + end]
      return [coreStart + start, findLineEnd(toUnits(window.bytes, encoding), coreStart, window.isLast)]
    })
  }

  function listMatchedRanges({ bytes, isLast }: ScanWindow, coreEnd: number, matches: SecretMatch[]): Range[] {
    const windowEnd = countWholeUnits(bytes.length)
    // With a secret on every line, `flatMap` would take several times as long as this loop.
    const ranges: Range[] = []
    for (const match of matches) {
      if (getMatchStart(match) >= coreEnd) break
      // The config's patterns have no limit on length, so a match that ends with the window may really go on.
      const mayGoOn = !isLast && match.layer === 'config' && getMatchEnd(match) === windowEnd
      const matched: Range[] = mayGoOn ? [[getMatchStart(match), END_OF_LINE]] : match.ranges
      for (const range of matched) ranges.push(encoding === 'bytes' ? widenToWholeCharacters(bytes, range) : range)
    }
    return ranges
  }

  /** Also moves `line` on to the start of the next core. */
  function reportFindings(
    window: ScanWindow,
    [coreStart, coreEnd]: Range,
    matches: SecretMatch[],
    carried: Range[],
  ): void {
    let countedEnd = coreStart
    for (const match of matches) {
      const start = getMatchStart(match)
      if (start < coreStart || start >= coreEnd) continue
      const isAlreadyReported = carried.some((range) => range[0] <= start && start < range[1])
      if (isAlreadyReported) continue
      line += countLineBreaks(window.bytes, countedEnd * unitSize, start * unitSize, encoding)
      countedEnd = start
      onFinding({ rule: match.rule, layer: match.layer, line })
    }
    if (!window.isLast) line += countLineBreaks(window.bytes, countedEnd * unitSize, coreEnd * unitSize, encoding)
  }

  /** A star never has more bytes than the character that it replaces, so writing in place never overtakes reading. */
  function writeStars(window: ScanWindow, [coreStart, coreEnd]: Range, ranges: Range[]): Buffer {
    const { bytes } = window
    const isOneBytePerCharacter = ranges.length > 0 && encoding === 'bytes' && isAscii(bytes)
    let readByte = coreStart * unitSize
    let writeByte = readByte

    function keepUpTo(endByte: number): void {
      if (writeByte < readByte) bytes.copyWithin(writeByte, readByte, endByte)
      writeByte += endByte - readByte
    }

    for (const range of ranges) {
      const startByte = Math.max(range[0], coreStart) * unitSize
      const endByte = Math.min(range[1], coreEnd) * unitSize
      if (startByte >= endByte) continue
      const starCount = isOneBytePerCharacter
        ? endByte - startByte
        : countCharacters(toCharacters(toUnits(bytes, encoding, startByte, endByte), encoding))
      keepUpTo(startByte)
      bytes.fill(star, writeByte, writeByte + starCount * unitSize)
      writeByte += starCount * unitSize
      readByte = endByte
    }
    // A file in UTF-16 may end with half a unit, which is kept too.
    keepUpTo(window.isLast ? window.coreEnd : coreEnd * unitSize)
    return bytes.subarray(coreStart * unitSize, writeByte)
  }

  return (window, matches) => {
    const coreStart = countWholeUnits(window.coreStart)
    const coreEnd = countWholeUnits(window.coreEnd)
    const carried = placeCarriedRanges(window, coreStart)
    const ranges = joinRanges(carried.concat(listMatchedRanges(window, coreEnd, matches)))
    carriedOver = ranges
      .filter((range) => range[1] > coreEnd)
      .map(([start, end]) => [Math.max(0, start - coreEnd), end - coreEnd])

    // Lines are counted first, because the stars overwrite the bytes.
    reportFindings(window, [coreStart, coreEnd], matches, carried)
    return writeStars(window, [coreStart, coreEnd], ranges)
  }
}

function findLineEnd(units: string, from: number, isLastWindow: boolean): number {
  const distance = units.slice(from).search(/[\r\n]/)
  if (distance >= 0) return from + distance
  return isLastWindow ? units.length : END_OF_LINE
}

function countLineBreaks(bytes: Buffer, startByte: number, endByte: number, encoding: Encoding): number {
  let count = 0
  for (let blockStart = startByte; blockStart < endByte; blockStart += COUNTING_BLOCK_BYTES) {
    const block = toUnits(bytes, encoding, blockStart, Math.min(endByte, blockStart + COUNTING_BLOCK_BYTES))
    for (let at = block.indexOf('\n'); at >= 0; at = block.indexOf('\n', at + 1)) count++
  }
  return count
}
