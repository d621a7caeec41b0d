import { joinRanges, type Range } from './ranges.js'
import type { ScanText } from './text.js'

/** What found a secret: a known value, a built-in rule, or one of the config's patterns. */
export type RedactionLayer = 'known' | 'built-in' | 'config'

export interface SecretMatch {
  rule: string
  layer: RedactionLayer
  /** Of matches that overlap, the lowest rank names the finding: known values, then built-in rules, then the config. */
  rank: number
  /** What to blank, in order. There are several ranges if colour codes or line breaks cut through the secret. */
  ranges: Range[]
  /** What a second pass is to look for in other places. See repeats/found-values.ts. */
  values?: string[]
}

export type Scanner = (text: ScanText) => SecretMatch[]

export const getMatchStart = (match: SecretMatch): number => match.ranges[0]?.[0] ?? 0
export const getMatchEnd = (match: SecretMatch): number => match.ranges.at(-1)?.[1] ?? 0

/** Sorts matches, and merges those that overlap into one. */
export function joinMatches(matches: SecretMatch[]): SecretMatch[] {
  const joined: SecretMatch[] = []
  let overlapping: SecretMatch[] = []
  let overlappingEnd = 0
  for (const match of matches.toSorted((a, b) => getMatchStart(a) - getMatchStart(b))) {
    if (overlapping.length > 0 && getMatchStart(match) < overlappingEnd) {
      overlapping.push(match)
      overlappingEnd = Math.max(overlappingEnd, getMatchEnd(match))
    } else {
      if (overlapping.length > 0) joined.push(mergeMatches(overlapping))
      overlapping = [match]
      overlappingEnd = getMatchEnd(match)
    }
  }
  if (overlapping.length > 0) joined.push(mergeMatches(overlapping))
  return joined
}

function mergeMatches(matches: SecretMatch[]): SecretMatch {
  const best = matches.reduce((lowest, match) => (match.rank < lowest.rank ? match : lowest))
  if (matches.length === 1) return best
  return {
    ...best,
    ranges: joinRanges(matches.flatMap(({ ranges }) => ranges)),
    values: matches.flatMap(({ values = [] }) => values),
  }
}
