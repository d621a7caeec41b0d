import { codesOf } from './codes.js'
import { lastAtOrBelow, traceBack, type Match, type Range, type Scanner } from './match.js'
import { alphabetOf, findRuns } from './runs.js'

/** Terminal escapes, and the NULs of UTF-16 text that was printed into a log. */
// eslint-disable-next-line no-control-regex
const NOISE = /\x1b(?:\[[\d;:?]{0,40}[A-Za-z]|\([A-Z])|\0+/g

/** Also scans the lines that have colour codes as a reader sees them, without the codes. */
export function seeingThroughColours(scan: Scanner): Scanner {
  return (text) => {
    const lines = linesWithNoise(text)
    if (lines.length === 0) return scan(text)
    const noisy = lines.map((line) => text.slice(...line)).join('')
    const found = scan(noisy.replace(NOISE, ''))
    if (found.length === 0) return scan(text)
    const visible: Range[] = []
    let start = 0
    for (const { index, 0: noise } of noisy.matchAll(NOISE)) {
      visible.push([start, index])
      start = index + noise.length
    }
    visible.push([start, noisy.length])
    const [inNoisy, inText] = [traceBack(visible), traceBack(lines)]
    return scan(text).concat(
      found.map((match) => ({ ...match, ranges: match.ranges.flatMap(inNoisy).flatMap(inText) })),
    )
  }
}

function linesWithNoise(text: string): Range[] {
  if (text.includes('\0')) return [[0, text.length]]
  const lines: Range[] = []
  for (let at = text.indexOf('\x1b'); at >= 0;) {
    const end = text.indexOf('\n', at) + 1 || text.length
    lines.push([text.lastIndexOf('\n', at) + 1, end])
    at = text.indexOf('\x1b', end)
  }
  return lines
}

export const SHORTEST_BASE64 = 24
/** Tools wrap base64 at 60, 64 or 76 columns. */
const SHORTEST_WRAPPED_LINE = 60
const BASE64 = alphabetOf(/[\w+/-]/)
const TWO_CAPITALS = /[A-Z][^A-Z]*[A-Z]/
/** A line break, a prefix such as a timestamp, and more base64 up to the end of that line. */
const CONTINUATION = /(?:(?:\r?\n|\\n)(?:[^\n]{0,80}?[ \t])??)([\w+/-]{1,80})={0,2}(?=["']?(?:[\r\n]|\\n|$))/dy

/** Also scans what base64 in the text decodes to. Only the characters that encode a secret are blanked. */
export function seeingThroughBase64(scan: Scanner, scanDecoded: Scanner): Scanner {
  return (text) => {
    const candidates: { pieces: Range[]; skipped: number }[] = []
    const starts: number[] = []
    let decoded = ''
    for (const pieces of base64Blocks(text)) {
      const block = pieces.map((piece) => text.slice(...piece)).join('')
      // What stands before the base64 may be of its alphabet too, so every alignment is tried.
      for (const skipped of [0, 1, 2, 3]) {
        candidates.push({ pieces, skipped })
        starts.push(decoded.length)
        decoded += `${Buffer.from(block.slice(skipped), 'base64').toString('latin1')}\n\n`
      }
    }
    if (decoded === '') return scan(text)
    const tracers: ReturnType<typeof traceBack>[] = []
    const encodedRanges = ([start, end]: Range): Range[] => {
      const at = lastAtOrBelow(starts, start)
      const [{ pieces, skipped } = { pieces: [], skipped: 0 }, offset = 0] = [candidates[at], starts[at]]
      const position = (byte: number): number => skipped + ((byte - offset) * 4) / 3
      return (tracers[at] ??= traceBack(pieces))([Math.floor(position(start)), Math.ceil(position(end))])
    }
    const found = scanDecoded(decoded).map((match): Match => ({
      ...match,
      ranges: match.ranges.flatMap(encodedRanges),
    }))
    return scan(text).concat(found.filter((match) => match.ranges.length > 0))
  }
}

/** Each block is one run of base64, or the lines of a wrapped one. */
function base64Blocks(text: string): Range[][] {
  const blocks: Range[][] = []
  let covered = 0
  for (const run of findRuns(codesOf(text), BASE64, SHORTEST_BASE64)) {
    // Hashes and most paths have no capitals, and encoded text has many.
    if (run[1] <= covered || !TWO_CAPITALS.test(text.slice(...run))) continue
    const pieces: Range[] = []
    for (let piece: Range | undefined = run; piece; piece = nextLine(text, piece)) {
      pieces.push(piece)
      covered = piece[1]
    }
    blocks.push(pieces)
  }
  return blocks
}

function nextLine(text: string, [start, end]: Range): Range | undefined {
  if (end - start < SHORTEST_WRAPPED_LINE) return undefined
  CONTINUATION.lastIndex = end
  const next = CONTINUATION.exec(text)?.indices?.[1]
  if (!next || next[1] - next[0] >= SHORTEST_WRAPPED_LINE) return next
  // A short last line could be any word of the log, so it must be padded and decode to text.
  const padded = text.slice(next[0], CONTINUATION.lastIndex)
  return padded.length % 4 === 0 && /^[\t\n\r -~]+$/.test(Buffer.from(padded, 'base64').toString('latin1'))
    ? next
    : undefined
}
