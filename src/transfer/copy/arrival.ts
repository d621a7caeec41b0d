import type { IndexRecord } from '../../format/record.js'
import type { Changes } from '../../model/destination.js'
import { foldersAbove, withSuffix } from '../../paths/safe-names.js'
import { isInside, type Cargo } from './cargo.js'
import type { Cleaner } from './cleaning.js'
import { alreadyHeld, counterpartOf, stemOf } from './counterpart.js'
import { mergedRecord, type Placed } from './merge.js'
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
}

/** Works out where a parcel's files go, and what its record then is. `onItsDay` has the target's records. */
export async function arrive(parcel: Parcel, onItsDay: IndexRecord[], spots: Spots, clean: Cleaner): Promise<Arrival> {
  const { record, cargo, staged } = parcel
  const old = counterpartOf(record, onItsDay, clean)
  const hashes = new Map(staged.map((each) => [each.cargo, each.pieces[0]?.sha256]))
  const paths = alreadyHeld(cargo, old, clean, (each) => hashes.get(each) ?? each.pieces[0]?.sha256)
  const added = staged.filter((each) => !paths.has(each.cargo))
  const placed: Placed = { paths, added, locations: [], files: [] }
  const writes: Changes['files'] = []
  const placeOf = placer(record.id, old, onItsDay, spots)

  for (const [location, inside] of byLocation(record.locations, added)) {
    const wanted = clean.path(location)
    const files = inside.map((file) => {
      const whole = clean.path(file.cargo.path)
      // A path that was too long has been shortened in its middle.
      return { file, at: (place: string) => (isInside(whole, wanted) ? place + whole.slice(wanted.length) : whole) }
    })
    const place = await placeOf(wanted, inside[0]?.cargo.path === location, files)
    if (inside.length > 0 && record.locations.includes(location)) placed.locations.push(place)
    for (const { file, at } of files) {
      const spot = await spots.claim(at(place), file)
      paths.set(file.cargo, spot.path)
      placed.files.push(...spot.stored)
      writes.push(...spot.writes)
    }
  }
  return { record: mergedRecord(parcel, old, placed), old, writes }
}

/** Each file goes with the innermost location that holds it. One that lies in none stands for itself. */
function byLocation(locations: string[], files: Staged[]): Map<string, Staged[]> {
  const groups = new Map(locations.map((location): [string, Staged[]] => [location, []]))
  for (const file of files) {
    const { path } = file.cargo
    const location = [...foldersAbove(path), path].findLast((each) => groups.has(each)) ?? path
    const group = groups.get(location) ?? []
    groups.set(location, group)
    group.push(file)
  }
  return groups
}

type Placer = (
  wanted: string,
  isFile: boolean,
  files: { file: Staged; at: (place: string) => string }[],
) => Promise<string>

/** Finds the places for one record's locations. Where one is another build's, it gets the record's id as a suffix. */
function placer(id: string, old: IndexRecord | undefined, onItsDay: IndexRecord[], spots: Spots): Placer {
  const taken = new Set(onItsDay.flatMap((other) => (other === old ? [] : other.locations)))
  const moved = new Map<string, string>()
  return async (wanted, isFile, files) => {
    const own = isFile ? [] : (old?.locations ?? [])
    let place = own.find((each) => each === wanted) ?? own.find((each) => stemOf(each) === stemOf(wanted))
    // An artifact's folder follows the logs' folder that it lies in.
    const [from = wanted, to = wanted] = [...moved].find(([outer]) => isInside(wanted, outer)) ?? []
    const start = await spots.reachable(to + wanted.slice(from.length), !isFile)
    for (let tried = 0; place === undefined; tried++) {
      const suffix = `~${id.replace(/[^\w-]/g, '').slice(0, 40)}${tried > 1 ? `-${tried}` : ''}`
      const candidate = tried === 0 ? start : withSuffix(start, suffix, isFile)
      let isFree = !taken.has(candidate)
      for (const { file, at } of files) isFree &&= (await spots.at(at(candidate), file)) !== undefined
      if (isFree) place = candidate
    }
    if (place !== wanted && !isFile) moved.set(wanted, place)
    return place
  }
}
