import { codesOf } from './codes.js'

export const SHORTEST_TRIGGER = 3

/** A key is five bits, which ignore case, of each of three characters. */
const KEY_COUNT = 1 << 15
const keyAt = (codes: Uint8Array, at: number): number =>
  (((codes[at] ?? 0) & 31) << 10) | (((codes[at + 1] ?? 0) & 31) << 5) | ((codes[at + 2] ?? 0) & 31)

/**
 * Looks for hundreds of short words, three characters or more, in one pass whose cost does not depend on their number.
 * It reports every place where one starts, in any case, and a few places where none does.
 */
export function triggerSearch<T extends { triggers: string[] }>(
  items: T[],
): (text: string, visit: (item: T, position: number) => unknown) => void {
  // Small enough to stay in the processor's cache.
  const wanted = new Uint8Array(KEY_COUNT)
  const entries = new Map<number, { item: T; word: Buffer }[]>()
  for (const item of items) {
    for (const word of item.triggers.map((trigger) => Buffer.from(trigger))) {
      const key = keyAt(word, 0)
      wanted[key] = 1
      entries.set(key, [...(entries.get(key) ?? []), { item, word }])
    }
  }
  return (text, visit) => {
    const codes = codesOf(text)
    for (let at = nextKey(codes, wanted, 0); at >= 0; at = nextKey(codes, wanted, at + 1)) {
      for (const { item, word } of entries.get(keyAt(codes, at)) ?? []) if (goesOn(word, codes, at)) visit(item, at)
    }
  }
}

/** Every byte of every log passes through this loop. With a call in it, it takes three times as long. */
function nextKey(codes: Uint8Array, wanted: Uint8Array, from: number): number {
  const size = codes.length
  for (let at = from + 2, key = keyAt(codes, from) >> 5; at < size; at++) {
    key = ((key << 5) | ((codes[at] ?? 0) & 31)) & 0x7fff
    if (wanted[key] === 1) return at - 2
  }
  return -1
}

/** Whether the characters behind the key fit the word too. */
function goesOn(word: Buffer, codes: Uint8Array, start: number): boolean {
  for (let at = SHORTEST_TRIGGER; at < word.length; at++) {
    if (((word[at] ?? 0) ^ (codes[start + at] ?? 0)) & 31) return false
  }
  return true
}
