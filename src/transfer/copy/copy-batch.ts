/** Copies one batch: it stages the files that the target lacks, and commits them with their records. */

import pLimit from 'p-limit'
import { rememberFromText } from '../../download/repeats.js'
import { discard } from '../../download/spool.js'
import type { Snapshot } from '../../model/destination.js'
import { createSecondPass } from '../../redact/redactor.js'
import { FoundValues } from '../../redact/repeats/found-values.js'
import { IndexEdits } from '../../store/index-edits.js'
import { READS_AT_ONCE, type Transfer } from '../transfer.js'
import { findAssetKind } from './asset-kind.js'
import { commitStaged } from './commit.js'
import { findCounterpart, findFilesAlreadyHeld } from './counterpart.js'
import { estimateBytes, type SourceFile } from './files.js'
import type { StagedRecord } from './place-record.js'
import { addTotals } from './report.js'
import { LARGEST_BATCH, type CopyBatch, type CopySource } from './scan.js'
import { screenFiles, type Screener } from './screen.js'
import { stageFile, UnreadableFile, type StagedFile } from './stage.js'

/** The redactor buffers several large chunks of each file that it works on, so few large files are read at once. */
const LARGE_FILE_BYTES = 1e6
const LARGE_FILES_AT_ONCE = 2

export interface Copier extends Screener, Pick<Transfer, 'readPath' | 'signal'> {
  dryRun: boolean
  /** Counts files as handled, for the progress bar. */
  countFiles: (files: number) => void
}

/** A record that has yet to be committed with all of its files. */
interface OpenRecord extends StagedRecord {
  isNewToTarget: boolean
  /** How many of its files have yet to be tried. */
  filesLeft: number
  /** The secrets that its text and files have shown so far. */
  values: FoundValues
  /** Its files that have not been searched for those. */
  unread: Set<SourceFile>
}

interface QueuedFile {
  file: SourceFile
  owner?: OpenRecord
}

/** A batch's size is only an estimate. If its files turn out to be too many bytes, it takes several commits. */
export async function copyBatch(copier: Copier, source: CopySource, target: Snapshot, batch: CopyBatch): Promise<void> {
  const { report, signal } = copier
  const lacking = await findWhatTargetLacks(copier, target, batch)
  if (copier.dryRun) {
    await countWithoutCopying(copier, target, lacking)
    return
  }
  let { queue, records } = lacking
  await source.prefetch?.(queue.flatMap(({ file }) => file.pieces.map(({ path }) => path)))

  do {
    const { triedCount, unrecorded } = await stageFromQueue(copier, source, queue)
    queue = queue.slice(triedCount)
    const ready = records.filter(({ filesLeft, staged }) => filesLeft === 0 || staged.length > 0)
    for (const record of ready) await screenRecord(copier, source, record)
    addTotals(report, await commitStaged(copier, { repo: batch.repo, records: ready, unrecorded }))
    records = records.filter(({ filesLeft }) => filesLeft > 0)
    for (const record of records) {
      record.committed.push(...record.staged)
      record.staged = []
    }
  } while (queue.length > 0 && !signal.aborted)
}

interface Lacking {
  queue: QueuedFile[]
  records: OpenRecord[]
}

/** Judges by the target's index alone, so that a repeated copy reads none of the files that it has copied. */
async function findWhatTargetLacks(
  { metadata, redactor, countFiles }: Copier,
  target: Snapshot,
  batch: CopyBatch,
): Promise<Lacking> {
  const index = new IndexEdits(target, batch.repo)
  await Promise.all(batch.records.map(({ day }) => index.reader.day(day)))

  const queue: QueuedFile[] = batch.unrecorded.map((file) => ({ file }))
  const records: OpenRecord[] = []
  for (const { day, record, files } of batch.records) {
    const counterpart = findCounterpart(record, await index.readRecords(day), metadata)
    const held = findFilesAlreadyHeld(files, { record, counterpart, metadata })
    const values = new FoundValues()
    rememberFromText(redactor.rememberIn(values), record)
    const owner: OpenRecord = {
      day,
      record: await metadata.redactRecord(record),
      files,
      isNewToTarget: !counterpart,
      filesLeft: files.length - held.size,
      staged: [],
      committed: [],
      withheld: [],
      metadata,
      values,
      unread: new Set(files),
    }
    records.push(owner)
    for (const file of files.filter((each) => !held.has(each))) queue.push({ file, owner })
    countFiles(held.size)
  }
  return { queue, records }
}

/** A file that no record knows has no size, and counts as copied if the target has anything at its path. */
async function countWithoutCopying(
  { report, metadata }: Copier,
  target: Snapshot,
  { queue, records }: Lacking,
): Promise<void> {
  const isLacking = async ({ file, owner }: QueuedFile): Promise<boolean> =>
    owner !== undefined || (await target.kind(metadata.toTargetPath(file.path))) === undefined
  const answers = await Promise.all(queue.map(isLacking))
  const files = queue.filter((_, index) => answers[index]).map(({ file }) => file)
  report.builds += records.filter(({ isNewToTarget }) => isNewToTarget).length
  report.files += files.length
  for (const { bytes = 0 } of files.flatMap(({ pieces }) => pieces)) report.bytes += bytes
}

/** Stages files from the front of the queue until a commit's worth is ready. Each goes to its record, if it has one. */
async function stageFromQueue(
  copier: Copier,
  source: CopySource,
  queue: QueuedFile[],
): Promise<{ triedCount: number; unrecorded: StagedFile[] }> {
  const limitLarge = pLimit(LARGE_FILES_AT_ONCE)
  let triedCount = 0
  let stagedBytes = 0
  const results = await pLimit(READS_AT_ONCE).map(queue, async (queued) => {
    if (copier.signal.aborted || stagedBytes > LARGEST_BATCH.bytes) return undefined
    triedCount++
    const stage = (): Promise<StagedFile | undefined> => stageOrReport(copier, source, queued)
    const staged = await (estimateBytes(queued.file) > LARGE_FILE_BYTES ? limitLarge(stage) : stage())
    for (const { bytes } of staged?.pieces ?? []) stagedBytes += bytes
    copier.countFiles(1)
    return staged
  })

  // This is done afterwards, so that a record's files keep their order however the reads overtook one another.
  const unrecorded: StagedFile[] = []
  for (const [index, { owner }] of queue.slice(0, triedCount).entries()) {
    const staged = results[index]
    if (owner) owner.filesLeft--
    if (staged) (owner?.staged ?? unrecorded).push(staged)
  }
  return { triedCount, unrecorded }
}

/** A file that no record knows belongs with no other, so it is screened at once. */
async function stageOrReport(
  copier: Copier,
  source: CopySource,
  { file, owner }: QueuedFile,
): Promise<StagedFile | undefined> {
  const values = owner?.values ?? new FoundValues()
  const staged = await stageAndRemember(copier, source, { file, owner }, values)
  if (staged instanceof UnreadableFile) {
    copier.report.problems.push(`${source.place}: ${staged.message}`)
    return undefined
  }
  if (owner) return staged
  copier.report.hasTooManyValues ||= values.isFull
  const { kept } = await screenFiles(copier, [staged], createSecondPass(values))
  return kept[0]
}

async function stageAndRemember(
  { redactor, scratch, destination, readPath }: Copier,
  source: CopySource,
  { file, owner }: QueuedFile,
  values: FoundValues,
): Promise<StagedFile | UnreadableFile> {
  const settings = { source, redactor: redactor.rememberIn(values), scratch, maxFileBytes: destination.maxFileBytes }
  owner?.unread.delete(file)
  try {
    return await stageFile(settings, file, findAssetKind(file.path, readPath, owner?.record))
  } catch (error) {
    if (error instanceof UnreadableFile) return error
    throw error
  }
}

/**
 * Any file of the attempt may name a value that the staged ones hold. So the others are read first, although the target
 * has them already, or they have to wait for a later commit.
 */
async function screenRecord(copier: Copier, source: CopySource, owner: OpenRecord): Promise<void> {
  const unread = owner.staged.some(({ kind }) => kind !== 'release') ? [...owner.unread] : []
  await source.prefetch?.(unread.flatMap(({ pieces }) => pieces.map(({ path }) => path)))
  for (const file of unread) {
    const staged = await stageAndRemember(copier, source, { file, owner }, owner.values)
    // A file that cannot be read is reported when it is to be copied.
    if (!(staged instanceof UnreadableFile)) discard(staged.pieces)
  }

  copier.report.hasTooManyValues ||= owner.values.isFull
  const secondPass = createSecondPass(owner.values)
  if (secondPass) {
    owner.metadata = copier.metadata.followedBy(secondPass)
    owner.record = await owner.metadata.redactRecord(owner.record)
  }
  const screener = { ...copier, metadata: owner.metadata }
  const { kept, withheld } = await screenFiles(screener, owner.staged, secondPass, owner.record)
  owner.staged = kept
  owner.withheld.push(...withheld)
}
