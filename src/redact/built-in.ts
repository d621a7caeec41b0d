import type { Match, Scanner } from './match.js'
import { RULES } from './rules.js'
import { triggerSearch } from './triggers.js'

/** `allowed` sees each matched text and may spare it. */
export function builtInScanner(allowed: (secret: string) => boolean): Scanner {
  const search = triggerSearch(RULES.map((rule, order) => ({ ...rule, order })))
  return (text) => {
    const found: (Match & { order: number })[] = []
    // Triggers inside what a rule has matched are passed over, so that a long secret is read once.
    const matchedUpTo = new Int32Array(RULES.length)
    search(text, ({ name, find, order }, at) => {
      const ranges = at < (matchedUpTo[order] ?? 0) ? undefined : find(text, at)
      if (!ranges) return
      matchedUpTo[order] = ranges.at(-1)?.[1] ?? 0
      if (!allowed(ranges.map((range) => text.slice(...range)).join(''))) {
        found.push({ rule: name, layer: 'built-in', ranges, order })
      }
    })
    return found.sort((a, b) => a.order - b.order)
  }
}
