/**
 * Looks for hundreds of short words in one pass over a text, at a cost that hardly depends on their number. These words
 * are the rules' triggers, such as `ghp_` and `password`.
 *
 * 1. Each character is cut to its low five bits, which drops the case. Three of them make a key of 15 bits.
 * 2. For each key, a table says which fourth characters continue some trigger. That rules out nearly every position.
 * 3. At the other positions, the triggers that have these four characters are compared in full.
 *
 * Invariant: every position where a trigger starts is reported, in any case. So are a few where none does.
 */

export const SHORTEST_TRIGGER = 3

const BITS_PER_CHARACTER = 5
const CHARACTER_MASK = 0b11111
const KEY_COUNT = 1 << (SHORTEST_TRIGGER * BITS_PER_CHARACTER)
/** For a trigger that has no fourth character. */
const ALL_CHARACTERS = Array.from({ length: CHARACTER_MASK + 1 }, (_, character) => character)
/** The bit in which a capital differs from its small letter. */
const CASE_BIT = 0x20

/** Calls `visit` for each trigger that is found, from left to right, with the item that it belongs to. */
type TriggerSearch<Item> = (codes: Uint8Array, visit: (item: Item, position: number) => unknown) => void

export function createTriggerSearch<Item extends { triggers: string[] }>(items: Item[]): TriggerSearch<Item> {
  /** For each key, a bit for each character that may come next. */
  const fourthCharacters = new Int32Array(KEY_COUNT)
  const triggersByStart = new Map<number, { item: Item; trigger: Buffer }[]>()
  for (const item of items) {
    for (const trigger of item.triggers.map((word) => Buffer.from(word))) {
      const key = readKey(trigger, 0)
      const fourth = trigger[SHORTEST_TRIGGER]
      const possibleFourths = fourth === undefined ? ALL_CHARACTERS : [fourth & CHARACTER_MASK]
      for (const character of possibleFourths) {
        fourthCharacters[key] = (fourthCharacters[key] ?? 0) | (1 << character)
        const start = (key << BITS_PER_CHARACTER) | character
        triggersByStart.set(start, [...(triggersByStart.get(start) ?? []), { item, trigger }])
      }
    }
  }

  return (codes, visit) => {
    let at = findNextCandidate(codes, fourthCharacters, 0)
    while (at >= 0) {
      const fourth = (codes[at + SHORTEST_TRIGGER] ?? 0) & CHARACTER_MASK
      const start = (readKey(codes, at) << BITS_PER_CHARACTER) | fourth
      for (const { item, trigger } of triggersByStart.get(start) ?? []) {
        if (matchesAt(trigger, codes, at)) visit(item, at)
      }
      at = findNextCandidate(codes, fourthCharacters, at + 1)
    }
  }
}

/** Step 1. */
function readKey(codes: Uint8Array, at: number): number {
  const first = (codes[at] ?? 0) & CHARACTER_MASK
  const second = (codes[at + 1] ?? 0) & CHARACTER_MASK
  const third = (codes[at + 2] ?? 0) & CHARACTER_MASK
  return (first << (2 * BITS_PER_CHARACTER)) | (second << BITS_PER_CHARACTER) | third
}

/**
 * Step 2. Returns -1 at the end of the text.
 * Every byte of every log passes through this loop. With a function call in it, it takes three times as long.
 */
function findNextCandidate(codes: Uint8Array, fourthCharacters: Int32Array, from: number): number {
  const size = codes.length
  if (from + SHORTEST_TRIGGER > size) return -1
  let key = readKey(codes, from)
  for (let at = from + SHORTEST_TRIGGER; at < size; at++) {
    const character = (codes[at] ?? 0) & CHARACTER_MASK
    if (((fourthCharacters[key] ?? 0) >> character) & 1) return at - SHORTEST_TRIGGER
    key = ((key << BITS_PER_CHARACTER) | character) & (KEY_COUNT - 1)
  }
  // The last three characters have no fourth that could rule them out.
  return size - SHORTEST_TRIGGER
}

/** Step 3. It compares backwards, since the first characters are already known to fit. */
function matchesAt(trigger: Buffer, codes: Uint8Array, start: number): boolean {
  if (start + trigger.length > codes.length) return false
  for (let at = trigger.length - 1; at >= 0; at--) {
    const differentBits = (trigger[at] ?? 0) ^ (codes[start + at] ?? 0)
    if (differentBits & ~CASE_BIT) return false
  }
  return true
}
