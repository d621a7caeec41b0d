import type { FetchedAttempt } from '../download/fetched.js'
import { locateAsset } from '../format/naming.js'
import { formatTitle } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import type { Run } from '../model/run.js'
import type { Work } from '../plan/assess.js'
import type { BuildStore } from '../store/batches.js'
import type { Reporter } from './reporter.js'

/** Where one asset would go. */
interface PlannedAsset {
  label: string
  path: string
  isFolder: boolean
  /** Whether the path is this attempt's own already. */
  isOwn: boolean
}

interface PlannedAttempt {
  began: number
  /** Orders the attempts that began at the same time. */
  key: string
  assets: PlannedAsset[]
}

/**
 * Takes the store's place in a dry run. It says where each asset would go, and writes nothing. Builds arrive in an order
 * that depends on the network, so they are announced at the end, oldest first.
 */
export function dryRunStore(run: Run, snapshot: Snapshot, reporter: Reporter): BuildStore {
  const planned: PlannedAttempt[] = []

  function plan({ feed, build, state, records }: Work, fetched: FetchedAttempt): void {
    const { status, facts, shortfalls } = fetched
    const { attempt } = fetched.due
    const began = new Date(state?.began ?? build.began)
    const ownLocations = records.find((record) => record.attempt === attempt)?.locations ?? []

    const assets: PlannedAsset[] = []
    for (const { asset } of fetched.assets.filter(({ adopted }) => !adopted)) {
      const { path } = locateAsset(run, { feed, began, attempt, status, facts }, asset)
      assets.push({ label: asset.label, path, isFolder: asset.folder ?? false, isOwn: ownLocations.includes(path) })
    }
    planned.push({ began: began.getTime(), key: `${feed.source.name} ${build.id} ${attempt}`, assets })
    const title = formatTitle({ ...facts, ci: feed.source.ci, id: build.id, attempt })
    reporter.addDryRun(feed, { title, url: facts.url, shortfalls })
  }

  async function announce(): Promise<void> {
    planned.sort((a, b) => a.began - b.began || a.key.localeCompare(b.key, 'en', { numeric: true }))
    const assets = planned.flatMap((attempt) => attempt.assets)
    const kinds = await Promise.all(assets.map(({ path }) => snapshot.kind(path)))

    const announcedPaths = new Set<string>()
    for (const [position, { label, path, isFolder, isOwn }] of assets.entries()) {
      const isTaken = announcedPaths.has(path) || (!isOwn && kinds[position] !== undefined)
      announcedPaths.add(path)
      if (isTaken) reporter.addDisplaced(path)
      run.log.info(`Would store ${label} ${isTaken ? 'beside' : 'at'} ${path}${isFolder ? '/' : ''}`)
    }
  }

  return {
    add({ work, attempts }) {
      for (const fetched of attempts) plan(work, fetched)
      return Promise.resolve()
    },
    finish: announce,
  }
}
