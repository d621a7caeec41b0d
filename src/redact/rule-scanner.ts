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
    .flatMap(({ layer, rules, allowed }) =>
      rules.map(({ name, triggers, find }) => ({ name, triggers, find, layer, allowed })),
    )
    .map((rule, order) => ({ ...rule, order }))
  const search = triggerSearch(all)
  const untriggered = all.filter(({ triggers }) => triggers.length === 0)

  return (text) => {
    const found: (Match & { order: number })[] = []
    // Triggers inside what a rule has matched are passed over, so that a long secret is read once.
    const matchedUpTo = new Int32Array(all.length)
    function tryAt({ name, find, layer, allowed, order }: (typeof all)[number], at: number): boolean {
      const ranges = at < (matchedUpTo[order] ?? 0) ? undefined : find(text, at)
      if (!ranges) return false
      matchedUpTo[order] = ranges.at(-1)?.[1] ?? 0
      if (!allowed?.(ranges.map((range) => text.slice(...range)).join('')))
        found.push({ rule: name, layer, ranges, order })
      return true
    }
    search(text, tryAt)
    for (const rule of untriggered) while (tryAt(rule, matchedUpTo[rule.order] ?? 0));
    return found.sort((a, b) => a.order - b.order)
  }
}
