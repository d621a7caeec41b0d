import { codesOf } from './encoding.js'
import { traceBack, type Match, type Range, type Scanner } from './match.js'

/** Terminal escapes, and the NULs of UTF-16 text that was printed into a log. */
// eslint-disable-next-line no-control-regex
const NOISE = /\x1b(?:\[[\d;:?]{0,40}[A-Za-z]|\([A-Z])|\0+/g
/** Much longer strings each need fresh memory, which costs more than scanning them. */
const BATCH_LENGTH = 1 << 15

/** Also scans the lines that have colour codes as a reader sees them, without the codes. */
export function seeingThroughColours(scan: Scanner): Scanner {
  function scanPlainly(text: string, lines: Range[]): Match[] {
    const noisy = lines.map((line) => text.slice(line[0], line[1])).join('')
    const plain = noisy.replace(NOISE, '')
    const found = scan(plain, codesOf(plain))
    if (found.length === 0) return found
    const visible: Range[] = []
    let start = 0
    for (const { index, 0: noise } of noisy.matchAll(NOISE)) {
      visible.push([start, index])
      start = index + noise.length
    }
    visible.push([start, noisy.length])
    const [inNoisy, inText] = [traceBack(visible), traceBack(lines)]
    return found.map((match) => ({ ...match, ranges: match.ranges.flatMap(inNoisy).flatMap(inText) }))
  }

  return (text, codes) => scan(text, codes).concat(...linesWithNoise(text).map((lines) => scanPlainly(text, lines)))
}

/** In batches. Neighbouring lines make one range, and so stay together. */
function linesWithNoise(text: string): Range[][] {
  if (text.includes('\0')) return [[[0, text.length]]]
  const batches: Range[][] = []
  let last: Range | undefined
  let length = Infinity
  for (let at = text.indexOf('\x1b'); at >= 0; at = text.indexOf('\x1b', last?.[1])) {
    let start = at
    while (start > 0 && text.charCodeAt(start - 1) !== 10) start--
    const end = text.indexOf('\n', at) + 1 || text.length
    if (last?.[1] === start) last[1] = end
    else {
      if (length >= BATCH_LENGTH) {
        batches.push([])
        length = 0
      }
      batches.at(-1)?.push((last = [start, end]))
    }
    length += end - start
  }
  return batches
}
