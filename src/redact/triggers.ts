import { codesOf } from './codes.js'

const LETTER_BITS = 5
const KEY_COUNT = 1 << (4 * LETTER_BITS)

/** Five bits of each character, which ignores case. The last four characters make the key. */
const roll = (key: number, code: number): number => ((key << LETTER_BITS) | (code & 31)) & (KEY_COUNT - 1)

interface Entry<T> {
  item: T
  /** How far the key's last character is from the trigger's first. */
  back: number
}

/**
 * Looks for hundreds of short words, three characters or more, in one pass whose cost does not depend on their number.
 * It reports every place where one starts, in any case, and a few places where none does.
 */
export function triggerSearch<T extends { triggers: string[] }>(
  items: T[],
): (text: string, visit: (item: T, position: number) => void) => void {
  // One bit for each key, which is small enough to stay in the processor's cache.
  const wanted = new Int32Array(KEY_COUNT / 32)
  const entries = new Map<number, Entry<T>[]>()
  for (const item of items) {
    for (const trigger of item.triggers) {
      const head = Buffer.from(trigger.slice(0, 4))
      const back = head.length - 1
      // A trigger of three characters is entered behind every possible first one.
      for (let key = head.reduce(roll, 0); key < KEY_COUNT; key += 1 << (head.length * LETTER_BITS)) {
        wanted[key >> 5] = (wanted[key >> 5] ?? 0) | (1 << key)
        const others = entries.get(key)?.filter((entry) => entry.item !== item || entry.back !== back) ?? []
        entries.set(key, [...others, { item, back }])
      }
    }
  }
  return (text, visit) => {
    const hits = findKeys(codesOf(text), wanted)
    for (let at = 0; at < hits.length; at += 2) {
      const end = hits[at + 1] ?? 0
      for (const { item, back } of entries.get(hits[at] ?? 0) ?? []) if (end >= back) visit(item, end - back)
    }
  }
}

/** Pairs of key and position. */
function findKeys(codes: Uint8Array, wanted: Int32Array): number[] {
  const hits: number[] = []
  for (let at = 0, key = 0; at < codes.length; at++) {
    key = roll(key, codes[at] ?? 0)
    if ((wanted[key >> 5] ?? 0) & (1 << key)) hits.push(key, at)
  }
  return hits
}
