import type { Layer, Match, Scanner } from './match.js'
import type { Rule } from './rule.js'
import { triggerSearch } from './triggers.js'

export interface RuleSet {
  layer: Layer
  rules: Rule[]
  /** Sees each matched text, and may spare it. */
  allowed?: (secret: string) => boolean
}

/** Tries every rule in one pass over the text. */
export function ruleScanner(sets: RuleSet[]): Scanner {
  const all = sets
    .flatMap(({ layer, rules, allowed }) => rules.map((rule) => ({ rule, layer, allowed })))
    .map(({ rule: { name, triggers, find, several = false }, layer, allowed }, rank) => {
      // Triggers inside what a rule last read are passed over, so that a long value is read once.
      const read = { scan: 0, from: 0, to: 0 }
      return { name, triggers, find, several, layer, allowed, rank, read }
    })
  const search = triggerSearch(all)
  const untriggered = all.filter(({ triggers }) => triggers.length === 0)
  let scans = 0

  return (text, codes) => {
    const scan = ++scans
    const found: Match[] = []
    function tryAt({ name, find, several, layer, allowed, rank, read }: (typeof all)[number], at: number): boolean {
      const ranges = read.scan === scan && at >= read.from && at < read.to ? undefined : find(text, at)
      if (ranges === undefined) return false
      read.scan = scan
      read.from = typeof ranges === 'number' ? at : (ranges[0]?.[0] ?? 0)
      read.to = typeof ranges === 'number' ? ranges : (ranges.at(-1)?.[1] ?? 0)
      if (typeof ranges === 'number') return true
      for (const parts of several ? ranges.map((range) => [range]) : [ranges]) {
        const spared = allowed?.(parts.map((range) => text.slice(...range)).join(''))
        if (!spared) found.push({ rule: name, layer, rank, ranges: parts })
      }
      return true
    }
    search(codes, tryAt)
    for (const rule of untriggered) for (let at = 0; tryAt(rule, at);) at = rule.read.to
    return found
  }
}
