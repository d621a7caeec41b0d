import { builtInScanner } from './built-in.js'
import { allowedBy, configScanner, type ConfigPatterns } from './config-patterns.js'
import { seeingThroughBase64, seeingThroughColours } from './disguises.js'
import {
  countCharacters,
  detectEncoding,
  fromUnits,
  toCharacters,
  toUnits,
  unitSize,
  type Encoding,
} from './encoding.js'
import { knownValueScanner } from './known-values.js'
import { endOf, joinMatches, joinRanges, startOf, type Layer, type Match, type Range, type Scanner } from './match.js'
import { WINDOW_SIZES, windowsOf, type Window, type WindowSizes } from './windows.js'

export interface Finding {
  rule: string
  layer: Layer
  /** From 1. It is 0 for a secret in a name. */
  line: number
}

type Report = (finding: Finding) => void

export interface Redactor {
  /** A log gets every layer, an artifact's text file all but the config's patterns. Throws rather than let a secret by. */
  stream(source: AsyncIterable<Buffer>, kind: 'log' | 'artifact', report: Report): AsyncIterable<Buffer>
  /** For a name or a message: built-in rules and known values. */
  text(text: string, report?: Report): string
}

export const NO_REDACTION: Redactor = { stream: (source) => source, text: (text) => text }

export function createRedactor(
  settings: ConfigPatterns & { knownValues: string[] },
  sizes: WindowSizes = WINDOW_SIZES,
): Redactor {
  const [known, builtIn] = [knownValueScanner(settings.knownValues), builtInScanner(allowedBy(settings.allow))]
  const plain: Scanner = (text) => known(text).concat(builtIn(text))
  const scanAnyText = seeingThroughColours(seeingThroughBase64(plain, seeingThroughBase64(plain, plain)))
  const scanConfig = configScanner(settings)

  return {
    async *stream(source, kind, report) {
      let blank: ((window: Window) => Buffer) | undefined
      for await (const window of windowsOf(source, sizes)) {
        if (!blank) {
          const encoding = detectEncoding(window.bytes, kind === 'log')
          if (encoding === 'binary') blank = ({ bytes, coreStart, coreEnd }) => bytes.subarray(coreStart, coreEnd)
          else if (kind === 'artifact') blank = blanker(scanAnyText, encoding, report)
          else blank = blanker((text) => scanAnyText(text).concat(scanConfig(text, encoding)), encoding, report)
        }
        yield blank(window)
      }
    },

    text(text, report) {
      const bytes = Buffer.from(text)
      const blank = blanker(scanAnyText, 'bytes', (finding) => report?.({ ...finding, line: 0 }))
      return blank({ bytes, coreStart: 0, coreEnd: bytes.length, last: true }).toString()
    },
  }
}

/** Gives the cores of one file's windows, in order, with their secrets blanked. */
function blanker(scan: Scanner, encoding: Encoding, report: Report): (window: Window) => Buffer {
  const unit = unitSize(encoding)
  let line = 1
  /** The parts of earlier matches that reach past their core, counted from the next core's start. */
  let overhang: Range[] = []

  return ({ bytes, coreStart, coreEnd, last }) => {
    const text = toUnits(bytes, encoding)
    const [from, to] = [Math.floor(coreStart / unit), Math.floor(coreEnd / unit)]
    const matches = joinMatches(scan(text))
    const inherited = overhang.map(([start, end]): Range => [
      from + start,
      end === Infinity ? lineEnd(text, from, last) : from + end,
    ])
    const own = matches.filter((match) => startOf(match) < to).flatMap((match) => rangesOf(match, text, last))
    const ranges = joinRanges([...inherited, ...own])
    overhang = ranges.filter(([, end]) => end > to).map(([start, end]) => [Math.max(0, start - to), end - to])

    let counted = from
    for (const match of matches) {
      const start = startOf(match)
      if (start < from || start >= to || inherited.some((range) => range[0] <= start && start < range[1])) continue
      line += countLineBreaks(text, counted, (counted = start))
      report({ rule: match.rule, layer: match.layer, line })
    }
    if (!last) line += countLineBreaks(text, counted, to)

    const parts: Buffer[] = []
    let copied = from
    for (const range of ranges) {
      const [start, end] = [Math.max(range[0], from), Math.min(range[1], to)]
      if (start >= end) continue
      const stars = '*'.repeat(countCharacters(toCharacters(text.slice(start, end), encoding)))
      parts.push(bytes.subarray(copied * unit, start * unit), fromUnits(stars, encoding))
      copied = end
    }
    const rest = bytes.subarray(copied * unit, last ? coreEnd : to * unit)
    return parts.length === 0 ? rest : Buffer.concat([...parts, rest])
  }
}

/** A match that runs into the end of what was seen may go on, so the rest of its line is blanked too. */
function rangesOf(match: Match, text: string, last: boolean): Range[] {
  return !last && endOf(match) === text.length && match.layer === 'config' ? [[startOf(match), Infinity]] : match.ranges
}

function lineEnd(text: string, from: number, last: boolean): number {
  const length = text.slice(from).search(/[\r\n]/)
  return length >= 0 ? from + length : last ? text.length : Infinity
}

function countLineBreaks(text: string, from: number, to: number): number {
  const part = text.slice(from, to)
  let count = 0
  for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1)) count++
  return count
}
