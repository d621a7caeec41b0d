import type { LimitFunction } from 'p-limit'
import { checkTime } from '../http/retry.js'
import { digest } from '../paths/safe-names.js'
import { wantsStatus, type DueAttempt } from '../plan/attempts.js'
import type { Asset, Attempt, Facts } from '../model/build.js'
import type { Snapshot } from '../model/destination.js'
import { discardFiles, download, gapOf, type Fetched, type Gap } from './asset.js'
import type { Run } from '../model/run.js'
import { locate, type Named } from '../format/naming.js'
import type { Ownership } from '../format/ownership.js'
import type { Work } from '../plan/survey.js'

export interface FetchedAsset extends Fetched {
  asset: Asset
  /** Its place was filled by someone else, so it counts as stored and was not downloaded. */
  adopted?: boolean
}

export interface FetchedAttempt extends Omit<Attempt, 'assets' | 'facts'> {
  due: DueAttempt
  facts: Facts
  /** Absent when the service could not even say what the attempt consists of. */
  assets?: FetchedAsset[]
  /** Those that concern no one asset. */
  gaps: Gap[]
  leftOut?: boolean
}

export interface Fetcher {
  run: Run
  snapshot: Snapshot
  owners: Ownership
  /** Keeps the downloads within bounds, however many assets a build has. */
  limit: LimitFunction
}

export const assetKey = ({ kind, key }: Asset): string => digest(`${kind} ${key}`)

/** Brings one attempt's assets into temporary files. Throws only `Paused`, and then leaves nothing behind. */
export async function fetchAttempt(fetcher: Fetcher, work: Work, due: DueAttempt): Promise<FetchedAttempt> {
  const { run } = fetcher
  const { build, memory, feed } = work
  const stored = (memory?.attempts ?? [])
    .filter(
      ({ attempt, leftOut, retry }) => attempt !== due.attempt && leftOut === undefined && (!retry || retry.missing),
    )
    .flatMap(({ parts }) => parts)
  let described: Attempt
  try {
    described = await build.describe(due.parts, new Set(stored))
  } catch (error) {
    return { due, status: build.status, facts: build.facts, gaps: [gapOf('the build', error)] }
  }
  const { assets: offered, ...details } = described
  const attempt = {
    ...details,
    due,
    facts: { ...build.facts, ...described.facts },
    gaps: replacedMeanwhile(work, due, offered),
  }
  if (!due.retry && !wantsStatus(build, attempt.status, run.selection)) return { ...attempt, assets: [], leftOut: true }

  const named = { ...attempt, feed, attempt: due.attempt, began: new Date(memory?.began ?? build.began) }
  const missing = due.retry?.missing
  const wanted = offered.filter((asset) => !missing || assetKey(asset) in missing)
  const results = await Promise.allSettled(
    wanted.map((asset) => fetchAsset(fetcher, named, asset, new Set(missing?.[assetKey(asset)]))),
  )
  const assets = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
  const stopped = results.find((result) => result.status === 'rejected')
  if (!stopped) return { ...attempt, assets }
  discardFiles(assets.flatMap(({ files }) => files))
  throw stopped.reason
}

async function fetchAsset(fetcher: Fetcher, named: Named, asset: Asset, have: Set<string>): Promise<FetchedAsset> {
  const { run, snapshot, owners, limit } = fetcher
  const { path } = locate(run, named, asset)
  const adopted =
    (await snapshot.kind(path)) === (asset.folder ? 'folder' : 'file') && (await owners.of(path)) === 'foreign'
  if (run.dryRun && !adopted) run.log.info(`Would store ${asset.label} at ${path}${asset.folder ? '/' : ''}`)
  if (adopted || run.dryRun) return { asset, adopted, files: [], gaps: [] }
  return limit(async () => {
    checkTime(run.patience)
    return { asset, ...(await download(run, asset, have)) }
  })
}

/** What an earlier run saw and did not store, and the service no longer offers. */
function replacedMeanwhile({ build }: Work, { parts, retry }: DueAttempt, offered: Asset[]): Gap[] {
  const lost = retry?.missing
    ? Object.keys(retry.missing).some((key) => !offered.some((asset) => assetKey(asset) === key))
    : parts.some((part) => !build.parts.includes(part))
  return lost ? [{ outcome: 'gone', reason: 'a job was restarted, or a file removed, before it could be fetched' }] : []
}
