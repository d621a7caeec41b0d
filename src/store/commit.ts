/**
 * Works out one commit: the files' paths, their records, the pages and the cursor.
 *
 * Invariant: the commit depends only on the batch and on the snapshot, and changes neither. If another writer comes first,
 * the destination asks for it again with a newer snapshot. That is all that merging overlapping runs takes.
 */

import { iso } from '../base/time.js'
import { formatCount } from '../base/wording.js'
import type { FetchedAttempt } from '../download/fetched.js'
import { isLeftOut, withAttempts, type BuildState } from '../format/build-state.js'
import { openCatalog, type Catalog, type KnownBuild } from '../format/catalog.js'
import { emptySourceCursor, type SourceCursor } from '../format/cursor.js'
import { toDay, indexPath } from '../format/layout.js'
import { locateAsset } from '../format/naming.js'
import { openOwnership } from '../format/ownership.js'
import { buildKey } from '../format/record.js'
import type { Changes, Snapshot } from '../model/destination.js'
import type { Feed, Run } from '../model/run.js'
import type { Work } from '../plan/assess.js'
import type { CursorUpdate } from '../plan/progress.js'
import { trackBuild } from '../plan/tracking.js'
import { findUnfinished, isWorthSaving, updateSourceCursor } from '../plan/update-cursor.js'
import { IndexEdits } from './index-edits.js'
import type { CommitContext } from './place-assets.js'
import { Placement } from './placement.js'
import { recordAttempt, type RecordedAttempt } from './record-attempt.js'
import { buildCursorDocuments, readCurrentCursor } from './save-cursor.js'
import type { RunStart } from './start.js'
import { keepWhatIsStillDue } from './still-due.js'

export interface FetchedBuild {
  work: Work
  attempts: FetchedAttempt[]
}

export interface Batch {
  builds: FetchedBuild[]
  updates: Map<Feed, CursorUpdate>
}

export interface PlannedCommit {
  /** Absent if there is nothing new. */
  changes?: Changes
  recorded: RecordedAttempt[]
}

/** A build of the batch, with its state after the commit. */
interface StoredBuild extends FetchedBuild {
  state: BuildState
  recorded: RecordedAttempt[]
}

export async function planCommit(run: Run, snapshot: Snapshot, start: RunStart, batch: Batch): Promise<PlannedCommit> {
  const { home } = start.cursor
  const [cursor] = await Promise.all([
    readCurrentCursor(run, snapshot, start),
    ...batch.builds.flatMap((fetched) => prefetchPaths(run, snapshot, home, fetched)),
  ])
  const edits = new IndexEdits(snapshot, home)
  const getSource = (feed: Feed): SourceCursor => cursor.sources[feed.source.name] ?? emptySourceCursor()
  const getCatalog = (feed: Feed): Catalog =>
    openCatalog({ destination: run.destination, ci: feed.source.ci, cursor: getSource(feed), index: edits.reader })

  const context = {
    run,
    placement: new Placement(snapshot, run.destination.naming),
    owners: openOwnership(snapshot, home),
  }
  const known = await Promise.all(batch.builds.map(({ work }) => lookUpAgain(getCatalog(work.feed), work)))
  const stored: StoredBuild[] = []
  for (const [index, fetched] of batch.builds.entries()) {
    stored.push(await recordBuild(context, edits, fetched, known[index]?.state))
  }
  const recorded = stored.flatMap((build) => build.recorded)

  const sources = { ...cursor.sources }
  // The cursor is normally saved whenever the index changes. A run with the `commit` input fetches only that commit's
  // builds, so it saves the cursor only for what the index cannot hold: unfinished work, or an artifact's uploads.
  let savesCursor = start.mustBeSaved || (edits.hasChanges && !run.selection.commit)
  for (const [feed, update] of batch.updates) {
    const before = getSource(feed)
    const ofFeed = stored.filter(({ work }) => work.feed === feed)
    const after = addToCursor(feed, before, getCatalog(feed), update, ofFeed)
    sources[feed.source.name] = after
    const hasNewUploads = edits.hasChanges && after.uploads !== undefined
    savesCursor ||= isWorthSaving(before, after, update) || hasNewUploads
  }
  // A source has an update only once the run has begun on it. Before that, there is no progress to save.
  savesCursor &&= batch.updates.size > 0
  if (!edits.hasChanges && !savesCursor) return { recorded }

  const [indexDocuments, cursorDocuments] = await Promise.all([
    edits.buildDocuments(run.destination),
    savesCursor ? buildCursorDocuments(run, snapshot, start, { ...cursor, sources }, batch.updates) : [],
  ])
  const changed = recorded.filter(({ isChanged }) => isChanged).length
  const changes = {
    message: changed > 0 ? `Archive ${formatCount(changed, 'build')} of ${run.repo}` : `Move the cursor of ${run.repo}`,
    files: recorded.flatMap(({ newFiles }) => newFiles),
    documents: new Map([...indexDocuments, ...cursorDocuments]),
    subdatasetFolders: [...new Set(recorded.flatMap(({ subdatasetFolders }) => subdatasetFolders))],
  }
  return { changes, recorded }
}

/**
 * Finds what the archive holds of a build by now. A restart can move a build's time, and the cursor may since have
 * dropped its note of the original one. So the day under which the planner found the build is tried too.
 */
function lookUpAgain(catalog: Catalog, { build, state }: Work): Promise<KnownBuild> {
  return catalog.lookUp(state ? { ...build, formerStartTimes: [new Date(state.began)] } : build)
}

/** Places a build's files, and puts its attempts in the index. `known` is what the archive has of it by now. */
async function recordBuild(
  context: CommitContext,
  edits: IndexEdits,
  { work, attempts }: FetchedBuild,
  known: BuildState | undefined,
): Promise<StoredBuild> {
  const { feed, build } = work
  const key = buildKey({ ci: feed.source.ci, type: build.facts.type, id: build.id })
  // Attempts that the `statuses` setting leaves out are noted only in the cursor, and this run's are not there yet.
  const leftOut = work.state?.attempts.filter(isLeftOut) ?? []
  let state = withAttempts(known ?? { began: work.state?.began ?? iso(build.began), attempts: [] }, leftOut)

  const recorded: RecordedAttempt[] = []
  for (const downloaded of attempts) {
    const fetched = keepWhatIsStillDue(work, downloaded, state)
    if (!fetched) continue
    const { attempt, parts } = fetched.due
    if (fetched.isLeftOut) {
      state = withAttempts(state, [{ attempt, parts, leftOut: fetched.status }])
      continue
    }

    const day = await edits.reader.day(toDay(state.began))
    const records = day.findRecords(key).filter(({ indexed }) => !indexed)
    const result = await recordAttempt(context, work, fetched, {
      began: new Date(state.began),
      state: state.attempts.find((each) => each.attempt === attempt),
      record: records.find((record) => record.attempt === attempt),
      buildLocations: records.flatMap(({ locations }) => locations),
    })
    state = withAttempts(state, [result.state])
    recorded.push(result)
    if (!result.isChanged) continue
    for (const record of result.replacedRecords) await edits.remove(toDay(record.began), record)
    await edits.put(day.day, result.record)
  }
  return { work, attempts, state, recorded }
}

function addToCursor(
  feed: Feed,
  before: SourceCursor,
  catalog: Catalog,
  update: CursorUpdate,
  stored: StoredBuild[],
): SourceCursor {
  const states = new Map(update.states)
  const tracking = new Map(update.tracking)
  for (const each of stored) {
    const { build, criteria } = each.work
    states.set(build.id, each.state)
    tracking.set(build.id, trackBuild(build, each.state, criteria))
  }
  const after = updateSourceCursor(before, { ...update, states, tracking })

  // An artifact archive cannot read its index back, so its cursor lists the stored builds that are still offered.
  const uploaded = stored.map(({ work: { build }, state }) => ({
    id: build.id,
    state,
    timeCanMove: build.formerStartTimes !== undefined,
  }))
  const offeredAfter = update.scope.safeNow - (feed.source.retention?.longest ?? Infinity)
  return { ...after, uploads: catalog.listUploads(uploaded, { offeredAfter, unfinished: findUnfinished(after) }) }
}

/** Asks about all of a build's paths at once, which a branch answers with one fetch for each level of folders. */
function prefetchPaths(
  run: Run,
  snapshot: Snapshot,
  home: string,
  { work, attempts }: FetchedBuild,
): Promise<unknown>[] {
  const began = new Date(work.state?.began ?? work.build.began)
  const paths = [indexPath(home, toDay(began))]
  for (const { assets, due, status, facts } of attempts) {
    const naming = { feed: work.feed, began, attempt: due.attempt, status, facts }
    for (const { asset } of assets) paths.push(locateAsset(run, naming, asset).path)
  }
  return paths.map((path) => snapshot.kind(path))
}
