import type { FetchedAsset, FetchedAttempt } from '../download/attempt.js'
import type { FetchedFile } from '../download/file.js'
import { locate } from '../format/naming.js'
import type { IndexRecord, StoredFile } from '../format/record.js'
import type { Changes } from '../model/destination.js'
import type { Run } from '../model/run.js'
import { safePath } from '../paths/safe-names.js'
import type { Work } from '../plan/assess.js'
import type { Placement } from './placement.js'

/** The files of one attempt. */
export interface Holdings {
  /** Of all runs, as the record has them. */
  locations: Set<string>
  adopted: string[]
  stored: StoredFile[]
  /** What this run adds. */
  files: (Changes['files'][number] & { bytes: number })[]
  /** The same, by the path that each file is known by. */
  placed: Map<string, FetchedFile>
  boundaries: string[]
  /** Places that got a suffix because the usual one was taken. */
  displaced: string[]
  /** Records that `index` had made of the attempt. */
  replaced: IndexRecord[]
}

/** Gives each fetched file its path, and takes over what someone else has stored. `assets` says where that failed. */
export async function placeAssets(
  run: Run,
  placement: Placement,
  { feed, build }: Work,
  fetched: FetchedAttempt,
  { began, record, others }: { began: Date; record?: IndexRecord; others: string[] },
): Promise<{ held: Holdings; assets: FetchedAsset[] }> {
  const held: Holdings = {
    ...{
      locations: new Set(record?.locations),
      adopted: [...(record?.adopted ?? [])],
      stored: [...(record?.files ?? [])],
    },
    ...{ files: [], placed: new Map(), boundaries: [], displaced: [], replaced: [] },
  }

  async function adopt(each: FetchedAsset): Promise<FetchedAsset> {
    const { adopted: claim, asset } = each
    if (!claim || held.replaced.some(({ locations }) => locations.includes(claim.path))) return each
    const owner = await placement.adopt(claim)
    // Since the check before the download, another build may have come to own what looked like this one's.
    if (owner.ours) {
      const { label } = asset
      return { ...each, shortfalls: [{ cause: 'failed', label, reason: `${label}: another build took its path` }] }
    }
    const { indexed } = owner
    held.replaced.push(...(indexed ? [indexed] : []))
    held.stored.push(...(indexed?.files ?? []))
    held.adopted.push(...(indexed ? (indexed.adopted ?? []) : [claim.path]))
    for (const location of indexed?.locations ?? [claim.path]) held.locations.add(location)
    return each
  }

  async function place({ asset, files }: FetchedAsset): Promise<void> {
    const {
      path: usual,
      formerPath,
      boundaries,
    } = locate(run, { ...fetched, feed, began, attempt: fetched.due.attempt }, asset)
    const isFolder = asset.folder === true
    const wanted = isFolder && record?.locations.includes(formerPath) ? formerPath : usual
    const isHeld = ({ name, pieces }: FetchedFile): boolean => {
      const paths = isFolder ? [{}, run.destination.naming].map((rules) => `${wanted}/${safePath(name, rules)}`) : []
      return (record?.files ?? []).some(
        (file) => paths.includes(file.part_of ?? file.path) || file.sha256 === pieces[0]?.sha256,
      )
    }
    const fresh = files.filter((file) => !(fetched.due.isUnsure && isHeld(file)))
    if (fresh.length === 0) return

    const claimant = { id: build.id, own: record?.locations ?? [], kin: [...held.locations, ...others] }
    const { location, isDisplaced } = await placement.location(wanted, isFolder, claimant)
    held.locations.add(location)
    if (isDisplaced) held.displaced.push(location)
    held.boundaries.push(...boundaries.filter((folder) => `${location}/`.startsWith(`${folder}/`)))
    for (const file of fresh) {
      const { path, paths } = await placement.file(location, file, isFolder)
      held.placed.set(path, file)
      for (const [at, { source, bytes, sha256 }] of file.pieces.entries()) {
        held.files.push({ path: paths[at] ?? path, source, bytes })
        held.stored.push({ path: paths[at] ?? path, bytes, sha256, part_of: file.gzipped ? path : undefined })
      }
    }
  }

  const assets: FetchedAsset[] = []
  for (const each of fetched.assets) {
    if (each.files.length > 0) await place(each)
    assets.push(await adopt(each))
  }
  return { held, assets }
}
