/** Commits staged files and their records to the target. */

import { formatCount } from '../../base/wording.js'
import { discard } from '../../download/spool.js'
import { openOwnership } from '../../format/ownership.js'
import {
  FilesRefused,
  type Changes,
  type Destination,
  type RefusedFile,
  type Snapshot,
} from '../../model/destination.js'
import { IndexEdits } from '../../store/index-edits.js'
import { Placement } from '../../store/placement.js'
import { findRefusedSources } from '../../store/refused-files.js'
import { isReadmeOrConfig } from '../contents.js'
import type { MetadataRedactor } from './metadata.js'
import { placeRecord, type StagedRecord } from './place-record.js'
import { emptyTotals, type CopyReport, type CopyTotals } from './report.js'
import type { StagedFile } from './stage.js'
import { TargetFiles } from './target-files.js'

export interface StagedBatch {
  /** The repository whose index the records go to. */
  repo: string
  records: StagedRecord[]
  /** Files that no record knows. */
  unrecorded: StagedFile[]
}

interface Committer {
  destination: Destination
  metadata: MetadataRedactor
  report: CopyReport
}

interface PlannedCopy {
  changes: Changes
  newBuilds: number
  /** The paths of a README or config of which the target has its own. */
  superseded: string[]
}

/**
 * Gives the totals of what was new to the target. A file that the target refuses is taken out of the batch and reported
 * as a problem, like one that cannot be read.
 */
export async function commitStaged(committer: Committer, batch: StagedBatch): Promise<CopyTotals> {
  const pieces = listStaged(batch).flatMap((staged) => staged.pieces)
  try {
    for (;;) {
      const totals = await tryCommit(committer, batch)
      if (totals) return totals
    }
  } finally {
    discard(pieces)
  }
}

/** Returns undefined if the target refused files. The batch is then without them. */
async function tryCommit(committer: Committer, batch: StagedBatch): Promise<CopyTotals | undefined> {
  const { destination, metadata, report } = committer
  const staged = listStaged(batch)
  let totals = emptyTotals()
  let superseded: string[] = []
  let written: Changes['files'] = []
  try {
    await destination.commit(async (target) => {
      // Asked all at once, a branch answers with one fetch for each level of folders.
      await Promise.all(staged.map(({ file }) => target.kind(metadata.toTargetPath(file.path))))
      const planned = await planCopy(committer, target, batch)
      const { changes } = planned
      totals = sumUpWrites(staged, planned)
      superseded = planned.superseded
      written = changes.files
      return changes.files.length > 0 || changes.documents.size > 0 ? changes : undefined
    })
  } catch (error) {
    if (!(error instanceof FilesRefused)) throw error
    removeRefused(batch, findRefusedSources(error, written), report)
    return undefined
  }
  report.leftBehind.superseded.push(...superseded)
  return totals
}

function listStaged({ records, unrecorded }: StagedBatch): StagedFile[] {
  return [...records.flatMap((record) => record.staged), ...unrecorded]
}

function removeRefused(batch: StagedBatch, refusedBySource: Map<string, RefusedFile>, report: CopyReport): void {
  const removed = new Set<StagedFile>()
  for (const staged of listStaged(batch)) {
    const refused = staged.pieces.map(({ source }) => refusedBySource.get(source)).find(Boolean)
    if (!refused) continue
    removed.add(staged)
    report.problems.push(`The target refused ${refused.path} (${refused.reason}).`)
  }
  for (const record of batch.records) record.staged = record.staged.filter((staged) => !removed.has(staged))
  batch.unrecorded = batch.unrecorded.filter((staged) => !removed.has(staged))
}

async function planCopy(
  { destination, metadata }: Committer,
  target: Snapshot,
  batch: StagedBatch,
): Promise<PlannedCopy> {
  const { repo, records, unrecorded } = batch
  const edits = new IndexEdits(target, repo)
  const placement = new Placement(target, destination.naming)
  const files = new TargetFiles(target, placement)
  const context = { target, placement, files, owners: openOwnership(target, repo) }
  await Promise.all(records.map(({ day }) => edits.reader.day(day)))

  let newBuilds = 0
  for (const staged of records) {
    const { record, counterpart } = await placeRecord(context, staged, await edits.readRecords(staged.day))
    await edits.replace(staged.day, counterpart, record)
    if (!counterpart) newBuilds++
  }

  const superseded: string[] = []
  for (const staged of unrecorded) {
    const path = metadata.toTargetPath(staged.file.path)
    if (isReadmeOrConfig(path) && !(await files.tryAt(path, staged))) superseded.push(path)
    else await files.add(path, staged)
  }

  const what =
    records.length > 0 ? `${formatCount(records.length, 'build')} of ${repo}` : formatCount(files.writes.length, 'file')
  const documents = new Map(await edits.buildDocuments(destination))
  return {
    changes: { message: `Copy ${what}`, files: files.writes, documents, subdatasetFolders: [] },
    newBuilds,
    superseded,
  }
}

function sumUpWrites(staged: StagedFile[], { changes, newBuilds }: PlannedCopy): CopyTotals {
  const totals = { ...emptyTotals(), builds: newBuilds }
  const written = new Set(changes.files.map(({ source }) => source))
  for (const { pieces, redactions } of staged) {
    if (!pieces.some(({ source }) => written.has(source))) continue
    totals.files++
    for (const { bytes } of pieces) totals.bytes += bytes
    for (const found of Object.values(redactions)) totals.redactions += found
  }
  return totals
}
