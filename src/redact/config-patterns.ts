/**
 * Applies the config's `secrets` and `allow-secrets-regex`.
 *
 * The patterns work as a series of Python's `re.sub` would: line by line, on characters, and each on what the one
 * before has left. So the second pattern sees stars where the first has matched.
 *
 * A user's pattern can backtrack without end, so it runs under a time limit. If it is stopped, the whole file fails.
 */
import { estimateMaxSteps } from '../regex/max-steps.js'
import { runWithTimeLimit } from '../regex/time-limit.js'
import type { PythonPattern } from '../regex/translate.js'
import type { Encoding } from '../log-text/encoding.js'
import { countCharacters, countUnits, toCharacters } from './encoding.js'
import type { SecretMatch } from './match.js'
import { createPrefilter } from './prefilter.js'
import type { Range } from './ranges.js'
import type { ScanText } from './text.js'

const LF = 0x0a
const CR = 0x0d
/** Above the rank of every known value and built-in rule. */
const CONFIG_RANK = 1e9
const ALLOW_PATTERN_NAME = 'allow-secrets-regex'
const ONLY_STARS = /^\**$/

// The time limit is 3 seconds, plus 2 for each megabyte.
const BASE_MILLISECONDS = 3000
const MILLISECONDS_PER_UNIT = 0.002

export interface ConfigPatterns {
  secrets: Record<string, PythonPattern>
  allow?: PythonPattern
}

/** A file could not be redacted, so it must not be stored. */
export class RedactionError extends Error {}

function createTimeoutError(patternName: string): RedactionError {
  return new RedactionError(
    `the pattern "${patternName}" ran away and was stopped. Make it simpler: nested repeats are the usual cause`,
  )
}

/** The returned function tells whether `allow-secrets-regex` spares what a built-in rule has matched. */
export function createAllowCheck(allow: PythonPattern): (secret: string) => boolean {
  return (secret) => {
    const maxSteps = secret.length * estimateMaxSteps(allow.tree, secret.length)
    const isAllowed = runWithTimeLimit(BASE_MILLISECONDS, () => secret.search(allow.regex) >= 0, maxSteps)
    if (isAllowed === undefined) throw createTimeoutError(ALLOW_PATTERN_NAME)
    return isAllowed
  }
}

export function createConfigScanner({
  secrets,
  allow,
}: ConfigPatterns): (text: ScanText, encoding: Encoding) => SecretMatch[] {
  const patterns = Object.entries(secrets)
  const findCandidates = createPrefilter(patterns.map(([, { tree }]) => tree))
  /** The pattern to name if the time runs out. */
  let runningPattern = ''

  function estimateTotalSteps(lines: Range[]): number {
    const longestLine = lines.reduce((longest, [start, end]) => Math.max(longest, end - start), 0)
    const allowSteps = allow ? estimateMaxSteps(allow.tree, longestLine) : 0
    let stepsPerUnit = 0
    for (const [, { tree }] of patterns) stepsPerUnit += estimateMaxSteps(tree, longestLine) + allowSteps
    return stepsPerUnit * longestLine * lines.length
  }

  function isSpared(secret: string, rule: string): boolean {
    runningPattern = ALLOW_PATTERN_NAME
    const spared = ONLY_STARS.test(secret) || (allow !== undefined && secret.search(allow.regex) >= 0)
    runningPattern = rule
    return spared
  }

  /** Adds to `matches`. `offset` is the line's position in the text. */
  function scanLine(units: string, offset: number, encoding: Encoding, matches: SecretMatch[]): void {
    const original = toCharacters(units, encoding)
    let line = original
    for (const [rule, { regex }] of patterns) {
      runningPattern = rule
      const toUnitPosition = createPositionMapper(original, line, units.length, encoding)
      line = line.replace(regex, (secret: string, ...details: unknown[]) => {
        if (isSpared(secret, rule)) return secret
        // `replace` passes the text of each group first, and then the position of the match.
        const position = details.find((detail) => typeof detail === 'number') ?? 0
        const start = offset + toUnitPosition(position)
        const end = offset + toUnitPosition(position + secret.length)
        matches.push({ rule, layer: 'config', rank: CONFIG_RANK, ranges: [[start, end]] })
        return '*'.repeat(countCharacters(secret))
      })
    }
  }

  function scanLines(text: ScanText, lines: Range[], encoding: Encoding): SecretMatch[] {
    const byteOrderMark = encoding === 'bytes' ? '\xef\xbb\xbf' : '\ufeff'
    const matches: SecretMatch[] = []
    for (const [start, end] of lines) {
      const line = text.slice(start, end)
      // The mark would keep `^` from matching before the first visible character.
      const skipped = line.startsWith(byteOrderMark) ? byteOrderMark.length : 0
      scanLine(line.slice(skipped), start + skipped, encoding, matches)
    }
    return matches
  }

  return (text, encoding) => {
    const candidates = findCandidates(text)
    if (candidates.length === 0) return []
    const lines = listOverlappingLines(text.codes, candidates)
    const milliseconds = BASE_MILLISECONDS + text.codes.length * MILLISECONDS_PER_UNIT
    const matches = runWithTimeLimit(milliseconds, () => scanLines(text, lines, encoding), estimateTotalSteps(lines))
    if (!matches) throw createTimeoutError(runningPattern)
    return matches
  }
}

/** Each line that one of the sorted ranges overlaps, once. A line includes its ending: LF, CRLF or a lone CR. */
function listOverlappingLines(codes: Uint8Array, ranges: Range[]): Range[] {
  const endsLine = (at: number): boolean => codes[at] === LF || (codes[at] === CR && codes[at + 1] !== LF)
  const lines: Range[] = []
  let listedEnd = 0
  for (const [from, to] of ranges) {
    let start = Math.max(listedEnd, from)
    while (start > listedEnd && !endsLine(start - 1)) start--
    while (start < to) {
      let last = start
      while (last < codes.length - 1 && !endsLine(last)) last++
      listedEnd = last + 1
      lines.push([start, listedEnd])
      start = listedEnd
    }
  }
  return lines
}

/**
 * Maps positions in `line`, which earlier patterns may have partly blanked, to positions in the units of `original`.
 * Blanking keeps the number of characters, so the two are walked side by side. Positions must not decrease.
 */
function createPositionMapper(
  original: string,
  line: string,
  unitCount: number,
  encoding: Encoding,
): (position: number) => number {
  if (line.length === unitCount) return (position) => position
  const originalCharacters = original[Symbol.iterator]()
  const lineCharacters = line[Symbol.iterator]()
  let linePosition = 0
  let unitPosition = 0
  return (position) => {
    while (linePosition < position) {
      linePosition += lineCharacters.next().value?.length ?? 1
      unitPosition += countUnits(originalCharacters.next().value ?? '', encoding)
    }
    return unitPosition
  }
}
