import pLimit from 'p-limit'
import { messageOf } from '../../base/errors.js'
import { count } from '../../base/wording.js'
import { readCursor } from '../../format/cursor-file.js'
import { dayOf } from '../../format/layout.js'
import type { IndexRecord } from '../../format/record.js'
import type { Destination, Snapshot } from '../../model/destination.js'
import { dayEdits, sameAttempt } from '../day-edits.js'
import { READS_AT_ONCE, runsOf, type Transfer } from '../transfer.js'
import { calendar } from './calendar.js'
import { examine } from './evidence.js'
import { recordOf, withFilesOf, type ExaminedBuild } from './record.js'
import { findUnknown, type UnknownBuild } from './unknown.js'

const FILES_PER_COMMIT = 5000

export interface IndexReport {
  builds: number
  files: number
  /** Files whose content git-annex keeps elsewhere. */
  absent: number
  /** Builds whose day neither the path nor a log gave. */
  undated: number
  /** Files that fit no template. */
  strays: string[]
  /** What could not be read, and why. */
  problems: string[]
}

/** Gives a record to each build whose files no record knows. */
export async function indexArchive(transfer: Transfer, destination: Destination, repo: string): Promise<IndexReport> {
  const snapshot = await destination.open()
  // A repository that was renamed keeps its index under its first name.
  const home = (await readCursor(snapshot, repo, { now: Date.now(), rerunDays: 0 }))?.home ?? repo
  const { builds, strays } = await findUnknown(snapshot, home, transfer.fit)
  const report: IndexReport = { builds: 0, files: 0, absent: 0, undated: 0, strays, problems: [] }
  const total = builds.reduce((sum, { files }) => sum + files.length, 0)
  let done = 0
  const read = reader(snapshot, report, () => {
    transfer.progress(++done, total)
  })

  const days = calendar()
  const undated: ExaminedBuild[] = []
  // A later attempt takes its time from the first.
  const inOrder = builds.toSorted((a, b) => a.attempt - b.attempt)
  for (const batch of runsOf(inOrder, ({ files }) => files.length / FILES_PER_COMMIT)) {
    await snapshot.prefetch?.(batch.flatMap(({ files }) => files.map(({ path }) => path)))
    const examined = await pLimit(READS_AT_ONCE).map(batch, (build) =>
      transfer.signal.aborted ? undefined : read(build),
    )
    const records = examined.flatMap((build) => {
      if (!build?.files.length) return []
      const began = days.timeOf(build, build.began)
      if (began === undefined) undated.push(build)
      return began === undefined ? [] : recordOf(build, repo, began)
    })
    await commit(destination, home, records, report)
    if (transfer.signal.aborted) return report
  }

  const estimated = undated.map((build) => recordOf(build, repo, days.estimate(build)))
  await commit(destination, home, estimated, report)
  return { ...report, undated: undated.length }
}

function reader(
  snapshot: Snapshot,
  report: IndexReport,
  tick: () => void,
): (build: UnknownBuild) => Promise<UnknownBuild & ExaminedBuild> {
  const limit = pLimit(READS_AT_ONCE)
  return async (build) => {
    const files = await limit.map(build.files, async (file) => {
      try {
        const evidence = await examine(snapshot, file.path, file.fit.kind === 'log' ? build.ci : undefined)
        if (!evidence) report.absent++
        return { ...file, evidence }
      } catch (error) {
        report.problems.push(`${file.path} cannot be read: ${messageOf(error)}`)
        return []
      } finally {
        tick()
      }
    })
    return { ...build, files: files.flat() }
  }
}

async function commit(
  destination: Destination,
  repo: string,
  records: IndexRecord[],
  report: IndexReport,
): Promise<void> {
  if (records.length === 0) return
  let added = { builds: 0, files: 0 }
  await destination.commit(async (snapshot) => {
    const edits = dayEdits(snapshot, repo)
    await Promise.all(records.map(({ began }) => edits.recordsOn(dayOf(began))))
    added = { builds: 0, files: 0 }
    for (const found of records) {
      const day = dayOf(found.began)
      const old = (await edits.recordsOn(day)).find((other) => sameAttempt(other, found))
      const record = old ? withFilesOf(old, found) : found
      await edits.put(day, record, old)
      const files = record.files.length - (old?.files.length ?? 0)
      added.builds += Number(!old || files > 0)
      added.files += files
    }
    const documents = new Map(await edits.documents(destination))
    const message = `Index ${count(added.builds, 'build')} of ${repo}`
    return documents.size > 0 ? { message, files: [], documents, boundaries: [] } : undefined
  })
  report.builds += added.builds
  report.files += added.files
}
