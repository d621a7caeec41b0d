import { countCharacters, fromUnits, toCharacters, unitSize, type Encoding } from './encoding.js'
import { endOf, joinRanges, startOf, type Layer, type Match, type Range } from './match.js'
import type { Window } from './windows.js'

const MOST_PARTS = 16

export interface Finding {
  rule: string
  layer: Layer
  /** From 1. It is 0 for a secret in a name. */
  line: number
}

export type Report = (finding: Finding) => void

/** Gives the cores of one file's windows, in order, with their secrets blanked. */
export function blanker(
  encoding: Encoding,
  report: Report,
): (window: Window, text: string, matches: Match[]) => Buffer[] {
  const unit = unitSize(encoding)
  let line = 1
  /** The parts of earlier matches that reach past their core, counted from the next core's start. */
  let overhang: Range[] = []

  return ({ bytes, coreStart, coreEnd, last }, text, matches) => {
    const [from, to] = [Math.floor(coreStart / unit), Math.floor(coreEnd / unit)]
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
    parts.push(bytes.subarray(copied * unit, last ? coreEnd : to * unit))
    // A few parts are cheaper to write than to copy.
    return parts.length > MOST_PARTS ? [Buffer.concat(parts)] : parts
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
