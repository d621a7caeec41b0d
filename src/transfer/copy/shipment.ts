import { count } from '../../base/wording.js'
import { discard } from '../../download/spool.js'
import type { Changes, Destination, Snapshot } from '../../model/destination.js'
import { dayEdits } from '../day-edits.js'
import { COMPANIONS } from '../transfer.js'
import { arrive, type Parcel } from './arrival.js'
import type { Cleaner } from './cleaning.js'
import { Spots } from './spots.js'
import type { Staged } from './stage.js'

/** What one commit brings. */
export interface Shipment {
  /** The repository whose index the parcels go to. */
  repo: string
  parcels: Parcel[]
  /** Files that no record knows. */
  loose: Staged[]
}

export interface Tally {
  builds: number
  files: number
  bytes: number
  /** Secrets that the source still had. */
  redactions: number
}

export const emptyTally = (): Tally => ({ builds: 0, files: 0, bytes: 0, redactions: 0 })

/** Commits a shipment, and gives what of it was new to the target. */
export async function ship(destination: Destination, clean: Cleaner, shipment: Shipment): Promise<Tally> {
  let tally = emptyTally()
  const staged = [...shipment.parcels.flatMap((parcel) => parcel.staged), ...shipment.loose]
  try {
    await destination.commit(async (target) => {
      // Asked all at once, a branch answers with one fetch for each level.
      await Promise.all(staged.map(({ cargo }) => target.kind(clean.path(cargo.path))))
      const { changes, builds } = await draft(destination, target, clean, shipment)
      const written = new Set(changes.files.map(({ source }) => source))
      tally = { ...emptyTally(), builds }
      for (const { pieces, redactions } of staged.filter((each) =>
        each.pieces.some(({ source }) => written.has(source)),
      )) {
        tally.files++
        for (const { bytes } of pieces) tally.bytes += bytes
        for (const found of Object.values(redactions)) tally.redactions += found
      }
      return changes.files.length + changes.documents.size > 0 ? changes : undefined
    })
    return tally
  } finally {
    discard(staged.flatMap(({ pieces }) => pieces))
  }
}

async function draft(
  destination: Destination,
  target: Snapshot,
  clean: Cleaner,
  { repo, parcels, loose }: Shipment,
): Promise<{ changes: Changes; builds: number }> {
  const [edits, spots] = [dayEdits(target, repo), new Spots(target, destination.naming)]
  const files: Changes['files'] = []
  let builds = 0
  await Promise.all(parcels.map(({ day }) => edits.recordsOn(day)))
  for (const parcel of parcels) {
    const { record, old, writes } = await arrive(parcel, await edits.recordsOn(parcel.day), spots, clean)
    await edits.put(parcel.day, record, old)
    for (const write of writes) files.push(write)
    if (!old) builds++
  }
  for (const each of loose) {
    const path = clean.path(each.cargo.path)
    // The target's own README and config stay its own.
    if (COMPANIONS.test(path) && (await target.kind(path))) continue
    files.push(...(await spots.claim(path, each)).writes)
  }
  const message =
    parcels.length > 0 ? `Copy ${count(parcels.length, 'build')} of ${repo}` : `Copy ${count(files.length, 'file')}`
  return { changes: { message, files, documents: new Map(await edits.documents(destination)), boundaries: [] }, builds }
}
