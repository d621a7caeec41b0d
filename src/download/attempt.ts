import type { LimitFunction } from 'p-limit'
import { dayOf } from '../format/layout.js'
import { locate, type Named } from '../format/naming.js'
import type { Claim, Ownership } from '../format/ownership.js'
import { checkTime } from '../http/retry.js'
import type { Asset, AssetKind, Attempt, Facts, Job, Timed } from '../model/build.js'
import type { Snapshot } from '../model/destination.js'
import type { Run } from '../model/run.js'
import { isFailure } from '../model/status.js'
import type { Work } from '../plan/assess.js'
import { wantsStatus, type DueAttempt } from '../plan/attempts.js'
import { assetKey, filesHeld } from '../plan/gaps.js'
import { download, type Fetched } from './asset.js'
import { discardFiles, findHeadline } from './file.js'
import { shortfallOf, type Shortfall } from './shortfall.js'

export interface FetchedAsset extends Fetched {
  asset: Asset
  /** Someone else has filled this place of its, so it counts as stored and was not downloaded. */
  adopted?: Claim
}

export interface FetchedAttempt extends Timed {
  due: DueAttempt
  facts: Facts
  /** The keys of all assets of the due kinds. Absent when the service could not even say what the attempt consists of. */
  offered?: { kind: AssetKind; key: string }[]
  /** Those of them that were not stored yet. */
  assets: FetchedAsset[]
  jobs?: (Job & { notes?: string[] })[]
  /** Those that concern no one asset. With no kind, they concern all. */
  shortfalls: (Shortfall & { kind?: AssetKind })[]
  leftOut?: boolean
}

export interface Downloader {
  run: Run
  snapshot: Snapshot
  owners: Ownership
  /** Keeps the downloads within bounds, however many assets a build has. */
  limit: LimitFunction
}

/** Brings one attempt's assets into temporary files. Throws only `Paused`, and then leaves nothing behind. */
export async function fetchAttempt(downloader: Downloader, work: Work, due: DueAttempt): Promise<FetchedAttempt> {
  const { run } = downloader
  const { build, memory, feed } = work
  const unknown = { due, status: build.status, facts: build.facts, assets: [] }
  let described: Attempt
  try {
    described = await build.describe({ ...due, stored: storedParts(work, due) })
    if (!due.known && !wantsStatus(build, described.status, run.selection)) {
      return { ...unknown, status: described.status, shortfalls: [], leftOut: true }
    }
    if (run.privacy && described.isPrivate && (await run.privacy.isPublic()) && (await described.isPrivate())) {
      // Its branch and title are as private as its logs.
      const { type, number } = build.facts
      const reason = `its logs are private, and the archive is not known to be. ${run.privacy.advice}`
      return { ...unknown, facts: { type, number }, shortfalls: [{ cause: 'private', label: 'the build', reason }] }
    }
  } catch (error) {
    return { ...unknown, shortfalls: [shortfallOf('the build', error)] }
  }

  const { status, started, ended, jobs, faults = [] } = described
  const offered = described.assets.filter(({ kind }) => due.kinds.includes(kind))
  const attempt = {
    ...{ due, status, started, ended, jobs },
    facts: { ...build.facts, ...described.facts },
    offered: offered.map((asset) => ({ kind: asset.kind, key: assetKey(asset) })),
    shortfalls: faults.map(({ kind, label, error }) => ({ ...shortfallOf(label, error), kind })),
  }
  const named = { ...attempt, feed, attempt: due.attempt, began: new Date(memory?.began ?? build.began) }
  const results = await Promise.allSettled(offered.map((asset) => fetchAsset(downloader, work, named, asset)))
  const assets = results.flatMap((result) => (result.status === 'fulfilled' && result.value) || [])
  const stopped = results.find((result) => result.status === 'rejected')
  if (!stopped) return { ...attempt, assets, jobs: jobs && (await explained(run, jobs, assets)) }
  discardFiles(assets.flatMap(({ files }) => files))
  throw stopped.reason
}

/** The parts of the other attempts, as far as those have been gone through for the same kinds. */
function storedParts({ memory }: Work, due: DueAttempt): Set<string> {
  const others = (memory?.attempts ?? []).filter(({ attempt, leftOut }) => attempt !== due.attempt && !leftOut)
  const listed = others.filter(({ kinds, gaps = {} }) => {
    const isUnlisted = Object.values(gaps).some(
      ({ asking, missing = {} }) => asking && Object.keys(missing).length === 0,
    )
    return !isUnlisted && due.kinds.every((kind) => kinds?.includes(kind) ?? true)
  })
  return new Set(listed.flatMap(({ parts }) => parts))
}

async function fetchAsset(
  { run, snapshot, owners, limit }: Downloader,
  { records, mayAdopt }: Work,
  named: Named & { due: DueAttempt },
  asset: Asset,
): Promise<FetchedAsset | undefined> {
  const { due } = named
  const have = filesHeld(due, asset)
  if (!have) return undefined
  const { path, formerPath, isDated } = locate(run, named, asset)
  const paths = [...new Set([formerPath, path])]
  const nothing = { asset, files: [], shortfalls: [] }

  // A record from format 1 or from `index` holds locations, and does not say of which kinds.
  const gap = due.known?.gaps?.[asset.kind]
  const held = records.find(({ attempt }) => attempt === due.attempt)?.locations ?? []
  if ((gap ? due.isUnsure && !asset.folder : true) && paths.some((each) => held.includes(each))) return nothing

  for (const each of mayAdopt ? paths : []) {
    const claim = { path: each, day: dayOf(named.began), isDated }
    const isFilled = (await snapshot.kind(each)) === (asset.folder ? 'folder' : 'file')
    if (isFilled && !(await owners.of(claim)).ours) return { ...nothing, adopted: claim }
  }
  if (run.dryRun) return nothing
  return limit(async () => {
    checkTime(run.patience)
    return { asset, ...(await download(run, asset, have)) }
  })
}

/** Finds each failed job's headline in its log or, where it left none, asks the service what happened. */
async function explained(run: Run, jobs: Job[], assets: FetchedAsset[]): Promise<FetchedAttempt['jobs']> {
  const logs = assets.filter(({ asset }) => asset.kind === 'log')
  const isLogless = logs.length > 0 && !run.dryRun && logs.every(({ adopted }) => !adopted)
  const result: FetchedAttempt['jobs'] = []
  for (const job of jobs) {
    const file = logs.flatMap(({ files }) => files).find((each) => each.job === job.id)
    if (file && isFailure(job.status)) await findHeadline(run, file)
    result.push(!file && isFailure(job.status) && isLogless ? { ...job, notes: await job.annotations?.() } : job)
  }
  return result
}
