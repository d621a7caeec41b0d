/** Gives each fetched file of an attempt its path, and takes over the files that tinuous has stored of it. */

import type { FetchedAsset, FetchedAttempt } from '../download/fetched.js'
import type { FetchedFile } from '../download/file.js'
import { locateAsset, type AttemptNaming } from '../format/naming.js'
import type { Ownership } from '../format/ownership.js'
import type { IndexRecord, StoredFile } from '../format/record.js'
import type { Changes } from '../model/destination.js'
import type { Run } from '../model/run.js'
import { safePath } from '../paths/safe-names.js'
import type { Work } from '../plan/assess.js'
import type { Placement } from './placement.js'

/** What all attempts of one commit share. */
export interface CommitContext {
  run: Run
  placement: Placement
  owners: Ownership
}

/** What the archive holds of an attempt before this commit. */
export interface EarlierFiles {
  /** When the build's first attempt began. */
  began: Date
  record?: IndexRecord
  /** Those of all of the build's attempts. */
  buildLocations: string[]
}

export interface AttemptFiles {
  /** These three are the record's fields, and include what earlier runs stored. */
  locations: Set<string>
  adopted: string[]
  storedFiles: StoredFile[]
  /** What this commit writes. */
  newFiles: (Changes['files'][number] & { bytes: number })[]
  /** The same files, by the path that people know each by. */
  placed: Map<string, FetchedFile>
  subdatasetFolders: string[]
  /** The locations that got a suffix because the usual one was taken. */
  displaced: string[]
  /** Records that the `index` command had made of the attempt. The service's own takes their place. */
  replacedRecords: IndexRecord[]
}

/** Also gives the attempt's assets back, with a shortfall added to each that could not be adopted after all. */
export async function placeAssets(
  context: CommitContext,
  work: Work,
  fetched: FetchedAttempt,
  earlier: EarlierFiles,
): Promise<{ files: AttemptFiles; assets: FetchedAsset[] }> {
  const { record } = earlier
  const files: AttemptFiles = {
    locations: new Set(record?.locations),
    adopted: [...(record?.adopted ?? [])],
    storedFiles: [...(record?.files ?? [])],
    newFiles: [],
    placed: new Map(),
    subdatasetFolders: [],
    displaced: [],
    replacedRecords: [],
  }
  const assets: FetchedAsset[] = []
  for (const asset of fetched.assets) {
    if (asset.files.length > 0) await placeAsset(context, { work, fetched, earlier, files }, asset)
    assets.push(await adoptAsset(context, files, asset))
  }
  return { files, assets }
}

interface AttemptBeingPlaced {
  work: Work
  fetched: FetchedAttempt
  earlier: EarlierFiles
  /** Grows with each asset. */
  files: AttemptFiles
}

async function placeAsset(
  { run, placement }: CommitContext,
  { work, fetched, earlier, files }: AttemptBeingPlaced,
  { asset, files: downloaded }: FetchedAsset,
): Promise<void> {
  const { status, facts, due } = fetched
  const naming: AttemptNaming = { feed: work.feed, began: earlier.began, attempt: due.attempt, status, facts }
  const { path, formerPath, subdatasetFolders } = locateAsset(run, naming, asset)
  const isFolder = asset.folder === true
  const ownLocations = earlier.record?.locations ?? []
  // `formerPath` lacks the escapes for Windows. A folder that was begun under that spelling is completed there.
  const wanted = isFolder && ownLocations.includes(formerPath) ? formerPath : path

  // An old record may not say which assets are stored. They were then downloaded again, and must not be stored twice.
  const isRecorded = (file: FetchedFile): boolean =>
    isInRecord(run, earlier.record, file, isFolder ? wanted : undefined)
  const toStore = due.isUnsure ? downloaded.filter((file) => !isRecorded(file)) : downloaded
  if (toStore.length === 0) return

  const buildLocations = [...files.locations, ...earlier.buildLocations]
  const { location, isDisplaced } = await placement.claimLocation({
    wanted,
    isFolder,
    buildId: work.build.id,
    mayUse: (existing, kind) => isFolder && kind === 'folder' && mayAddTo(existing, ownLocations, buildLocations),
  })
  files.locations.add(location)
  if (isDisplaced) files.displaced.push(location)
  files.subdatasetFolders.push(...subdatasetFolders.filter((folder) => `${location}/`.startsWith(`${folder}/`)))

  for (const file of toStore) {
    const place = await placement.claimFile({
      wanted: isFolder ? `${location}/${safePath(file.name, run.destination.naming)}` : location,
      gzipPieces: file.gzipped ? file.pieces.length : undefined,
    })
    files.placed.set(place.path, file)
    for (const [index, { source, bytes, sha256 }] of file.pieces.entries()) {
      const piecePath = place.pieces[index]?.path ?? place.path
      files.newFiles.push({ path: piecePath, source, bytes })
      files.storedFiles.push({ path: piecePath, bytes, sha256, part_of: file.gzipped ? place.path : undefined })
    }
  }
}

/** A folder that exists may be added to if it is the attempt's own, or lies above or inside one of the build's. */
function mayAddTo(folder: string, ownLocations: string[], buildLocations: string[]): boolean {
  if (ownLocations.includes(folder)) return true
  if (buildLocations.includes(folder)) return false
  return buildLocations.some((other) => other.startsWith(`${folder}/`) || folder.startsWith(`${other}/`))
}

/** Whether a record lists a file with the same bytes or, in the asset's folder, with the same name. */
function isInRecord(run: Run, record: IndexRecord | undefined, file: FetchedFile, folder: string | undefined): boolean {
  // Format 1 did not escape names for Windows.
  const names = [safePath(file.name, {}), safePath(file.name, run.destination.naming)]
  const paths = folder === undefined ? [] : names.map((name) => `${folder}/${name}`)
  const listed = record?.files ?? []
  return listed.some((each) => paths.includes(each.part_of ?? each.path) || each.sha256 === file.pieces[0]?.sha256)
}

/** Adopting makes files that someone else has stored, such as tinuous, part of the record. Nothing is written. */
async function adoptAsset(
  { placement, owners }: CommitContext,
  files: AttemptFiles,
  fetched: FetchedAsset,
): Promise<FetchedAsset> {
  const { adopted: taken } = fetched
  if (!taken) return fetched
  // One record of the `index` command can stand for several assets.
  if (files.replacedRecords.some(({ locations }) => locations.includes(taken.path))) return fetched

  // Since the check before the download, another build may have come to own what looked like this one's.
  const owner = placement.hasLocation(taken.path) ? undefined : await owners.findOwner(taken)
  if (!owner || owner.type === 'build') {
    const { label } = fetched.asset
    return { ...fetched, shortfalls: [{ cause: 'failed', label, reason: `${label}: another build took its path` }] }
  }

  if (owner.type === 'indexed') {
    files.replacedRecords.push(owner.record)
    files.storedFiles.push(...owner.record.files)
    files.adopted.push(...(owner.record.adopted ?? []))
  } else {
    files.adopted.push(taken.path)
  }
  const locations = owner.type === 'indexed' ? owner.record.locations : [taken.path]
  for (const location of locations) {
    placement.reserveLocation(location)
    files.locations.add(location)
  }
  return fetched
}
