import type { IndexRecord } from '../../format/record.js'
import { sameAttempt } from '../day-edits.js'
import { joinParts, type Cargo } from './cargo.js'
import type { Cleaner } from './cleaning.js'

/** What the target already holds of a record. */

/** A path without the escapes and suffixes that placing it can have added. */
export const stemOf = (path: string): string =>
  path
    .replace(/(?:%[\da-f]{2})+/g, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
    .replace(/~[\w-]*/g, '')

/** The target's record of the same attempt. One that `index` made has no real id, and is known by its places. */
export function counterpartOf(record: IndexRecord, onItsDay: IndexRecord[], clean: Cleaner): IndexRecord | undefined {
  const places = new Set(record.locations.map(clean.path))
  return (
    onItsDay.find((other) => sameAttempt(other, record)) ??
    onItsDay.find(
      (other) =>
        Boolean(record.indexed) !== Boolean(other.indexed) &&
        other.ci === record.ci &&
        other.locations.some((place) => places.has(place)),
    )
  )
}

/** For each file that `held` has already, its path there: the same but for a suffix, or any with the same bytes. */
export function alreadyHeld(
  cargo: Cargo[],
  held: IndexRecord | undefined,
  clean: Cleaner,
  hashOf = (each: Cargo): string | undefined => each.pieces[0]?.sha256,
): Map<Cargo, string> {
  const pairs = new Map<Cargo, string>()
  const left = new Set(joinParts(held?.files ?? []))
  const pairBy = (ours: (each: Cargo) => string | undefined, theirs: (each: Cargo) => string | undefined): void => {
    if (left.size === 0) return
    const byKey = new Map<string | undefined, Cargo[]>()
    for (const each of left) byKey.set(theirs(each), [...(byKey.get(theirs(each)) ?? []), each])
    for (const each of cargo) {
      const twin = pairs.has(each) ? undefined : byKey.get(ours(each))?.shift()
      if (!twin) continue
      pairs.set(each, twin.path)
      left.delete(twin)
    }
  }
  pairBy(
    ({ path }) => clean.path(path),
    ({ path }) => path,
  )
  pairBy(
    ({ path }) => stemOf(clean.path(path)),
    ({ path }) => stemOf(path),
  )
  pairBy(hashOf, ({ pieces }) => pieces[0]?.sha256)
  return pairs
}
