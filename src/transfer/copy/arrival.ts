import type { IndexRecord, StoredFile } from '../../format/record.js'
import type { Changes } from '../../model/destination.js'
import { safeName, withSuffix } from '../../paths/safe-names.js'
import { isInside, type Cargo } from './cargo.js'
import type { Cleaner } from './cleaning.js'
import { alreadyHeld, counterpartOf, stemOf } from './counterpart.js'
import { mergedRecord } from './merge.js'
import type { Spots } from './spots.js'
import type { Staged } from './stage.js'

/** A record on its way, with all or some of its files. */
export interface Parcel {
  day: string
  /** Its text is redacted, and its paths are still the source's. */
  record: IndexRecord
  /** All of its files. */
  cargo: Cargo[]
  /** Those that come with this commit. */
  staged: Staged[]
}

export interface Arrival {
  record: IndexRecord
  /** The target's record that it replaces. */
  old?: IndexRecord
  writes: Changes['files']
  /** The files that the target's record did not have. */
  added: Staged[]
}

/** Works out where a parcel's files go, and what its record then is. `onItsDay` has the target's records. */
export async function arrive(parcel: Parcel, onItsDay: IndexRecord[], spots: Spots, clean: Cleaner): Promise<Arrival> {
  const { record, cargo, staged } = parcel
  const old = counterpartOf(record, onItsDay, clean)
  const hashes = new Map(staged.map((each) => [each.cargo, each.pieces[0]?.sha256]))
  const paths = alreadyHeld(cargo, old, clean, (each) => hashes.get(each) ?? each.pieces[0]?.sha256)
  const added = staged.filter((each) => !paths.has(each.cargo))
  const taken = new Set(onItsDay.flatMap((other) => (other === old ? [] : other.locations)))

  const byLocation = new Map<string, Staged[]>()
  const innermostFirst = record.locations.toSorted((a, b) => b.length - a.length)
  for (const each of added) {
    const { path } = each.cargo
    const location = innermostFirst.find((place) => isInside(path, place)) ?? path
    byLocation.set(location, byLocation.get(location) ?? [])
    byLocation.get(location)?.push(each)
  }

  const [locations, files, writes]: [string[], StoredFile[], Changes['files']] = [[], [], []]
  const moved = new Map<string, string>()
  for (const location of new Set([...record.locations, ...byLocation.keys()])) {
    const inside = byLocation.get(location) ?? []
    const wanted = clean.path(location)
    const within = (place: string, { cargo: { path } }: Staged): string => {
      const whole = clean.path(path)
      // A path that was too long has been shortened in its middle.
      return isInside(whole, wanted) ? place + whole.slice(wanted.length) : whole
    }
    const isFile = inside[0]?.cargo.path === location
    // An artifact's folder follows the logs' folder that it lies in.
    const [from = wanted, to = wanted] = [...moved].find(([outer]) => isInside(wanted, outer)) ?? []
    const start = await spots.reachable(to + wanted.slice(from.length))
    const isFree = async (place: string): Promise<boolean> =>
      !taken.has(place) && (await Promise.all(inside.map((each) => spots.at(within(place, each), each)))).every(Boolean)
    const own = isFile ? [] : (old?.locations ?? [])
    let place = own.find((each) => each === wanted) ?? own.find((each) => stemOf(each) === stemOf(wanted))
    for (let tried = 0; place === undefined; tried++) {
      const suffix = safeName(`~${record.id.replace(/[^\w-]/g, '')}${tried > 1 ? `-${tried}` : ''}`)
      const candidate = tried === 0 ? start : withSuffix(start, suffix, isFile)
      if (await isFree(candidate)) place = candidate
    }
    if (place !== wanted) moved.set(wanted, place)
    for (const each of inside) {
      const spot = await spots.claim(within(place, each), each)
      paths.set(each.cargo, spot.path)
      files.push(...spot.stored)
      writes.push(...spot.writes)
    }
    if (inside.length > 0 && record.locations.includes(location)) locations.push(place)
  }
  return { record: mergedRecord(parcel, old, { paths, added, locations, files }), old, writes, added }
}
