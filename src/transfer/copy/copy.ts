/**
 * Merges archives into another. Every file is checked against its record and redacted again on the way.
 *
 * Invariants:
 *
 * 1. No file of the target is overwritten, and the sources are only read.
 * 2. Each commit holds files together with their records. A copy that is stopped goes on where it was when repeated.
 * 3. The cursors are read first and written last, so they never claim a build that the copy has not seen.
 * 4. Whatever is not copied is in the report.
 */

import { SettingsError } from '../../base/errors.js'
import { INDEX_FOLDER } from '../../format/layout.js'
import type { Destination, Snapshot } from '../../model/destination.js'
import type { Filters } from '../../query/filters.js'
import type { Redactor } from '../../redact/redactor.js'
import { listContents, type Contents } from '../contents.js'
import type { Transfer } from '../transfer.js'
import { copyBatch, type Copier } from './copy-batch.js'
import { copyCursors, readArchiveState, type ArchiveState, type ScannedState } from './cursors.js'
import { createMetadataRedactor } from './metadata.js'
import { emptyCopyReport, type CopyReport } from './report.js'
import { hasFilters, scanSource, type CopySource, type LeftOutBuilds } from './scan.js'

export interface CopySettings extends Transfer {
  sources: CopySource[]
  destination: Destination
  filters: Filters
  redactor: Redactor
  /** Whether strangers can read the target. Absent if they cannot, or if there is no telling. */
  isTargetPublic?: () => Promise<boolean>
  /** An empty folder for temporary files. */
  scratch: string
  /** Whether to count what would be copied, and write nothing. */
  dryRun: boolean
  /** Gives the `repo` of the config that lies in an archive. */
  findConfiguredRepo: (archive: Snapshot) => Promise<string | undefined>
}

interface OpenedSource {
  source: CopySource
  state: ArchiveState
  contents: Contents
}

export async function copyArchives(settings: CopySettings): Promise<CopyReport> {
  const { destination, filters, signal } = settings
  // Every source is checked before the target is touched.
  const opened: OpenedSource[] = []
  for (const source of settings.sources) opened.push(await openSource(settings, source))

  let target = await destination.open()
  // A source's config may be about to become the target's, so the target's own is read now.
  const targetRepo = await settings.findConfiguredRepo(target)
  const report = emptyCopyReport()
  const copier: Copier = {
    ...settings,
    metadata: createMetadataRedactor(settings.redactor, destination.naming),
    report,
    countFiles: createProgressCounter(settings, opened),
  }

  const states: ScannedState[] = []
  for (const [index, { source, state, contents }] of opened.entries()) {
    // A later source may hold the same builds as an earlier one, so it is compared with what that has added.
    if (index > 0) target = await destination.open()
    const leftOut: LeftOutBuilds = new Map()
    for await (const batch of scanSource(source, contents, { filters, report, leftOut })) {
      await copyBatch(copier, source, target, batch)
      if (signal.aborted) return report
    }
    states.push({ ...state, leftOut })
  }

  // After a problem the target lacks builds, and the user is to fix that and copy again before archiving moves there.
  if (report.problems.length === 0 && !settings.dryRun) {
    await copyCursors(destination, { sources: states, targetRepo, filters, report })
  }
  return report
}

async function openSource({ filters, findConfiguredRepo }: CopySettings, source: CopySource): Promise<OpenedSource> {
  const state = await readArchiveState(source, await findConfiguredRepo(source))
  const contents = await listContents(source)
  const hasIndex = (await source.kind(INDEX_FOLDER)) !== undefined
  const isEmpty = !hasIndex && contents.files.length === 0 && state.cursors.size === 0
  if (isEmpty) throw new SettingsError(`There is no archive at ${source.place}: it holds no files. Check its spelling.`)
  // An upload of an artifact archive can hold the cursor alone, and then has nothing to filter.
  if (!hasIndex && contents.files.length > 0 && hasFilters(filters)) {
    throw new SettingsError(
      `Filters go by the index, and ${source.place} has none. Run "ci-archiver index" there first.`,
    )
  }
  return { source, state, contents }
}

/** Files that the filters leave out are never counted as done, so a filtered copy ends before its bar is full. */
function createProgressCounter(settings: CopySettings, sources: OpenedSource[]): (files: number) => void {
  const total = sources.reduce((sum, { contents }) => sum + contents.files.length, 0)
  let done = 0
  return (files) => {
    done += files
    settings.progress(done, Math.max(total, done, 1))
  }
}
