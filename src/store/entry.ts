import { iso } from '../base/time.js'
import type { Changes } from '../model/destination.js'
import type { FetchedFile } from '../download/asset.js'
import type { FetchedAsset, FetchedAttempt } from '../download/attempt.js'
import type { Feed, Run } from '../model/run.js'
import type { AttemptMemory } from '../format/memory.js'
import { locate } from '../format/naming.js'
import type { Placement } from './placement.js'
import type { IndexRecord } from '../format/record.js'
import { verdictOn } from './outcome.js'
import { commonStatus } from '../model/status.js'
import type { Work } from '../plan/survey.js'

const FINDINGS_PER_RECORD = 100

/** One attempt with its final paths and its record. */
export interface Entry {
  feed: Feed
  record: IndexRecord
  /** False for an attempt that is to be tried again and has brought nothing new. */
  recorded: boolean
  memory: AttemptMemory
  files: (Changes['files'][number] & { bytes: number })[]
  /** What this run adds, by the path that each file is known by. */
  placed: Map<string, FetchedFile>
  boundaries: string[]
  /** Places that got a suffix because the usual one was taken. */
  displaced: string[]
}

/** `records` are the build's so far. One of the same attempt, which came in part, is completed. */
export async function entryOf(
  run: Run,
  placement: Placement,
  { feed, build }: Work,
  began: Date,
  fetched: FetchedAttempt,
  records: IndexRecord[],
): Promise<Entry> {
  const { attempt } = fetched.due
  const earlier = records.find((record) => record.attempt === attempt)
  const [locations, adopted, stored] = [
    new Set(earlier?.locations),
    [...(earlier?.adopted ?? [])],
    [...(earlier?.files ?? [])],
  ]
  const result: Pick<Entry, 'files' | 'placed' | 'boundaries' | 'displaced'> = {
    files: [],
    placed: new Map(),
    boundaries: [],
    displaced: [],
  }

  const assets: FetchedAsset[] = []
  for (const each of fetched.assets ?? []) {
    const { asset } = each
    const wanted = locate(run, { ...fetched, feed, began, attempt }, asset)
    // Since the check before the download, another build may have come to own what looked like this one's.
    const lost = each.adopted && !(await placement.adopt(wanted.path))
    assets.push(
      lost ? { ...each, gaps: [{ outcome: 'failed', reason: `${asset.label}: another build took its path` }] } : each,
    )
    if (each.adopted && !lost) {
      locations.add(wanted.path)
      adopted.push(wanted.path)
    }
    if (each.files.length === 0) continue

    const location = await placement.location(wanted.path, asset.folder === true, build.id, earlier?.locations ?? [])
    locations.add(location)
    if (location !== wanted.path) result.displaced.push(location)
    result.boundaries.push(...wanted.boundaries.filter((folder) => `${location}/`.startsWith(`${folder}/`)))
    for (const file of each.files) {
      const { path, paths } = await placement.file(location, file, asset.folder === true)
      result.placed.set(path, file)
      for (const [at, { source, bytes, sha256 }] of file.pieces.entries()) {
        result.files.push({ path: paths[at] ?? path, source, bytes })
        stored.push({ path: paths[at] ?? path, bytes, sha256, part_of: file.gzipped ? path : undefined })
      }
    }
  }

  const { outcome, reason, memory } = verdictOn(
    { ...fetched, assets: fetched.assets && assets },
    locations.size > 0,
    Date.now(),
  )
  const record: IndexRecord = {
    ci: feed.source.ci,
    repo: run.repo,
    id: build.id,
    attempt,
    // A build that the service has dropped since can no longer say what it was.
    ...(earlier ?? factsOf(run, fetched, began)),
    outcome,
    reason: reason && run.redactor.text(reason),
    locations: [...locations],
    adopted: adopted.length > 0 ? adopted : undefined,
    files: stored,
    ...secretsOf(result.placed, earlier),
    parts: memory.parts,
    retry: memory.retry,
  }
  const grew = result.files.length > 0 || locations.size > (earlier?.locations.length ?? 0)
  return { ...result, feed, record, memory, recorded: !memory.retry || grew }
}

type Described = 'type' | 'status' | 'common_status' | 'began'

function factsOf(
  run: Run,
  { facts, status, started, ended }: FetchedAttempt,
  began: Date,
): Partial<IndexRecord> & Pick<IndexRecord, Described> {
  const shown = (text: string | undefined): string | undefined => text && run.redactor.text(text)
  return {
    type: facts.type,
    event: facts.event,
    number: facts.number,
    workflow: shown(facts.workflow),
    workflow_file: shown(facts.workflowFile),
    branch: shown(facts.branch),
    tag: shown(facts.tag),
    pr: facts.pr,
    commit: facts.commit,
    build_commit: facts.buildCommit,
    status,
    common_status: commonStatus(status),
    began: iso(began),
    started: started && iso(started),
    ended: ended && iso(ended),
    url: facts.url,
  }
}

function secretsOf(
  placed: Entry['placed'],
  earlier: IndexRecord | undefined,
): Pick<IndexRecord, 'redactions' | 'findings'> {
  const redactions = { ...earlier?.redactions }
  const findings = [...(earlier?.findings ?? [])]
  for (const [path, file] of placed) {
    for (const [rule, found] of Object.entries(file.redactions)) redactions[rule] = (redactions[rule] ?? 0) + found
    findings.push(...file.findings.map(({ rule, line }) => ({ rule, path, line })))
  }
  return { redactions, findings: findings.length > 0 ? findings.slice(0, FINDINGS_PER_RECORD) : undefined }
}
