export type Range = [start: number, end: number]

/** Known values outrank built-in rules, which outrank the config's patterns, when matches overlap. */
const LAYERS = ['known', 'built-in', 'config'] as const
export type Layer = (typeof LAYERS)[number]

export interface Match {
  rule: string
  layer: Layer
  /** What to blank, in order. There are several where colour codes or line breaks cut through the secret. */
  ranges: Range[]
}

/** Finds secrets in text that has one character for each byte, or for each UTF-16 unit. */
export type Scanner = (text: string) => Match[]

export const startOf = (match: Match): number => match.ranges[0]?.[0] ?? 0
export const endOf = (match: Match): number => match.ranges.at(-1)?.[1] ?? 0

/** Sorts ranges and joins those that overlap or touch. */
export function joinRanges(ranges: Range[]): Range[] {
  const joined: Range[] = []
  for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1)
    if (last && start <= last[1]) last[1] = Math.max(last[1], end)
    else joined.push([start, end])
  }
  return joined
}

/** Sorts matches and makes one of those that overlap. Within a layer, the one found first gives the name. */
export function joinMatches(matches: Match[]): Match[] {
  const ranked = matches.map((match, at) => ({ match, rank: LAYERS.indexOf(match.layer) * matches.length + at }))
  const groups: { best: (typeof ranked)[number]; ranges: Range[][]; end: number }[] = []
  for (const entry of ranked.sort((a, b) => startOf(a.match) - startOf(b.match))) {
    const last = groups.at(-1)
    if (last && startOf(entry.match) < last.end) {
      last.ranges.push(entry.match.ranges)
      last.end = Math.max(last.end, endOf(entry.match))
      if (entry.rank < last.best.rank) last.best = entry
    } else groups.push({ best: entry, ranges: [entry.match.ranges], end: endOf(entry.match) })
  }
  return groups.map(({ best, ranges }) => ({ ...best.match, ranges: joinRanges(ranges.flat()) }))
}

/** For text that was glued together from `pieces` of a source: maps a range of it back to the source. */
export function traceBack(pieces: Range[]): (range: Range) => Range[] {
  let length = 0
  const offsets = pieces.map(([start, end]) => (length += end - start) - (end - start))
  return ([from, to]) => {
    const found: Range[] = []
    for (let at = lastAtOrBelow(offsets, from); (offsets[at] ?? Infinity) < to; at++) {
      const [[start, end], offset] = [pieces[at] ?? [0, 0], offsets[at] ?? 0]
      const range: Range = [start + Math.max(0, from - offset), Math.min(end, start + to - offset)]
      if (range[0] < range[1]) found.push(range)
    }
    return found
  }
}

/** The index of the last of the rising `values` that is not above `limit`. */
export function lastAtOrBelow(values: number[], limit: number): number {
  let [low, high] = [0, values.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((values[middle] ?? 0) <= limit) low = middle
    else high = middle - 1
  }
  return low
}
