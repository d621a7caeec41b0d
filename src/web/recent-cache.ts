/**
 * Keeps the most recently used results of an async function. Callers that come at the same time share one call.
 *
 * Invariant: what is kept weighs at most `maxWeight`, or is a single result. A failure is not kept.
 */

export interface CacheLimits<Value> {
  maxWeight: number
  /** Default: each result weighs 1. */
  weigh?: (value: Value) => number
  /** Frees what a result holds, when it is dropped. */
  release?: (value: Value) => void
}

export interface RecentCache<Value> {
  (key: string): Promise<Value>
  forget: (key: string) => void
}

interface Entry<Value> {
  result: Promise<Value>
  weight: number
}

export function createRecentCache<Value>(
  load: (key: string) => Promise<Value>,
  { maxWeight, weigh = () => 1, release }: CacheLimits<Value>,
): RecentCache<Value> {
  // A map keeps the order of insertion, so its first key is the least recently used.
  const entries = new Map<string, Entry<Value>>()
  let totalWeight = 0

  function forget(key: string): void {
    const entry = entries.get(key)
    entries.delete(key)
    totalWeight -= entry?.weight ?? 0
    entry?.result.then(release, () => undefined)
  }

  function start(key: string): Entry<Value> {
    const entry = { result: load(key), weight: 0 }
    const isKept = (): boolean => entries.get(key) === entry
    entry.result.then(
      (value) => {
        if (!isKept()) return
        entry.weight = weigh(value)
        totalWeight += entry.weight
        for (const oldest of entries.keys()) {
          if (totalWeight > maxWeight && oldest !== key) forget(oldest)
        }
      },
      () => {
        if (isKept()) forget(key)
      },
    )
    return entry
  }

  function get(key: string): Promise<Value> {
    const entry = entries.get(key) ?? start(key)
    entries.delete(key)
    entries.set(key, entry)
    return entry.result
  }
  return Object.assign(get, { forget })
}
