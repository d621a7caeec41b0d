/** Works out where the staged files of one record go in the target, and what its record is there. */

import type { Ownership } from '../../format/ownership.js'
import type { IndexRecord } from '../../format/record.js'
import type { Snapshot } from '../../model/destination.js'
import { foldersAbove } from '../../paths/safe-names.js'
import type { PathKind, Placement } from '../../store/placement.js'
import { findCounterpart, findFilesAlreadyHeld, stripPlacement } from './counterpart.js'
import { isInside } from './files.js'
import { mergeRecords, type PlacedFiles } from './merge.js'
import type { MetadataRedactor } from './metadata.js'
import type { SourceRecord } from './scan.js'
import type { WithheldFile } from './screen.js'
import type { StagedFile } from './stage.js'
import type { TargetFiles } from './target-files.js'

/** Its record's text is redacted, and its paths are still the source's. */
export interface StagedRecord extends SourceRecord {
  /** Those of its files that this commit brings. */
  staged: StagedFile[]
  /** Those that earlier commits of this copy brought. The target lists them by their hashes after redaction. */
  committed: StagedFile[]
  withheld: WithheldFile[]
  /** It also knows the values that were found in this attempt. */
  metadata: MetadataRedactor
}

/** What all records of one commit share. */
export interface PlacingContext {
  target: Snapshot
  placement: Placement
  files: TargetFiles
  owners: Ownership
}

/** One of a record's locations, with the staged files in it. */
interface Asset {
  /** As the target would spell it. */
  location: string
  isFolder: boolean
  /** False for a file that lies in none of the record's locations, and stands for itself. */
  isRecorded: boolean
  files: StagedFile[]
}

/** `targetRecords` are those of the record's day. `counterpart` is the one among them that the new record replaces. */
export async function placeRecord(
  context: PlacingContext,
  incoming: StagedRecord,
  targetRecords: IndexRecord[],
): Promise<{ record: IndexRecord; counterpart?: IndexRecord }> {
  const { record, files, staged, committed, metadata } = incoming
  const counterpart = findCounterpart(record, targetRecords, metadata)
  const redactedHashes = new Map([...committed, ...staged].map(({ file, pieces }) => [file, pieces[0]?.sha256]))
  const paths = findFilesAlreadyHeld(files, { record, counterpart, metadata }, redactedHashes)
  const listedPaths = new Set(counterpart?.files.map((file) => file.part_of ?? file.path))

  const placed: PlacedFiles = { paths, added: [], locations: [], entries: [] }
  const movedFolders = new Map<string, string>()
  const toPlace = staged.filter(({ file }) => !paths.has(file))
  for (const asset of groupByLocation(record.locations, toPlace, metadata)) {
    const location =
      findOwnFolder(asset, record, counterpart, metadata) ??
      (await claimLocation(context, incoming, asset, movedFolders))
    if (asset.isFolder && location !== asset.location) movedFolders.set(asset.location, location)
    if (asset.isRecorded) placed.locations.push(location)

    for (const each of asset.files) {
      const { path, entries } = await context.files.add(relocate(each, asset, location, metadata), each)
      paths.set(each.file, path)
      // The target's record may list this file with another hash, because other rules redacted it. `add` has then
      // recognised it by its bytes, and it must not be listed twice.
      if (listedPaths.has(path)) continue
      placed.added.push(each)
      placed.entries.push(...entries)
    }
  }
  return { record: mergeRecords(incoming, counterpart, placed), counterpart }
}

/** Each file goes with the innermost location that holds it. The assets keep the order of the record's locations. */
function groupByLocation(locations: string[], files: StagedFile[], { toTargetPath }: MetadataRedactor): Asset[] {
  const groups = new Map(locations.map((location): [string, StagedFile[]] => [location, []]))
  for (const staged of files) {
    const { path } = staged.file
    const location = [...foldersAbove(path), path].findLast((each) => groups.has(each)) ?? path
    const group = groups.get(location) ?? []
    group.push(staged)
    groups.set(location, group)
  }
  const withFiles = [...groups].filter(([, inside]) => inside.length > 0)
  return withFiles.map(([location, inside]) => ({
    location: toTargetPath(location),
    isFolder: inside[0]?.file.path !== location,
    isRecorded: locations.includes(location),
    files: inside,
  }))
}

/** The path of an asset's file once the asset lies at `location`. */
function relocate({ file }: StagedFile, asset: Asset, location: string, { toTargetPath }: MetadataRedactor): string {
  const path = toTargetPath(file.path)
  // A path that was too long has been shortened in its middle, and no longer lies in its location.
  return isInside(path, asset.location) ? location + path.slice(asset.location.length) : path
}

/** The folder that the target's record has for this asset already. It may have been given a suffix then. */
function findOwnFolder(
  asset: Asset,
  record: IndexRecord,
  counterpart: IndexRecord | undefined,
  { toTargetPath }: MetadataRedactor,
): string | undefined {
  if (!asset.isFolder || !counterpart) return undefined
  if (counterpart.locations.includes(asset.location)) return asset.location
  const ofOtherAssets = new Set(record.locations.map(toTargetPath))
  const plain = stripPlacement(asset.location)
  return counterpart.locations.find((each) => !ofOtherAssets.has(each) && stripPlacement(each) === plain)
}

async function claimLocation(
  context: PlacingContext,
  { record, day, metadata }: StagedRecord,
  asset: Asset,
  movedFolders: Map<string, string>,
): Promise<string> {
  // An artifact's folder follows the logs' folder that it lies in.
  const moved = [...movedFolders].find(([from]) => isInside(asset.location, from))
  const wanted = moved ? moved[1] + asset.location.slice(moved[0].length) : asset.location
  const { location } = await context.placement.claimLocation({
    wanted,
    isFolder: asset.isFolder,
    buildId: record.id,
    mayUse: (existing, kind) => isFreeToTakeOver(context, asset, { path: existing, kind, day }, metadata),
  })
  return location
}

/**
 * A location that exists may be used if it is no record's, of any repository, and holds nothing that shows it to be
 * another build's. It may hold this asset's files, if they were copied before the source had an index.
 */
async function isFreeToTakeOver(
  { target, files, owners }: PlacingContext,
  asset: Asset,
  { path, kind, day }: { path: string; kind: PathKind; day: string },
  metadata: MetadataRedactor,
): Promise<boolean> {
  if (kind !== (asset.isFolder ? 'folder' : 'file')) return false
  if (await owners.isRecorded({ path, day, isDated: false })) return false

  let holdsOneOfOurs = false
  for (const staged of asset.files) {
    const place = await files.tryAt(relocate(staged, asset, path, metadata), staged)
    if (!place) return false
    holdsOneOfOurs ||= place.pieces.some(({ existsAlready }) => existsAlready)
  }
  if (holdsOneOfOurs) return true
  // A folder with no file directly in it is free too. It exists only because other assets lie further inside.
  const existingFiles = await target.list(path)
  return existingFiles.every((file) => foldersAbove(file).at(-1) !== path)
}
