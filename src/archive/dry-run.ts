import type { FetchedAttempt } from '../download/fetched.js'
import { locateAsset } from '../format/naming.js'
import { formatTitle } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import type { Run } from '../model/run.js'
import type { Work } from '../plan/assess.js'
import type { BuildStore } from '../store/batches.js'
import type { Reporter } from './reporter.js'

/** Takes the store's place in a dry run. It says where each asset would go, and writes nothing. */
export function dryRunStore(run: Run, snapshot: Snapshot, reporter: Reporter): BuildStore {
  const announcedPaths = new Set<string>()

  async function announce({ feed, build, state, records }: Work, fetched: FetchedAttempt): Promise<void> {
    const { status, facts, shortfalls } = fetched
    const { attempt } = fetched.due
    const naming = { feed, began: new Date(state?.began ?? build.began), attempt, status, facts }
    const ownLocations = records.find((record) => record.attempt === attempt)?.locations ?? []

    const displaced: string[] = []
    for (const { asset } of fetched.assets.filter(({ adopted }) => !adopted)) {
      const { path } = locateAsset(run, naming, asset)
      const wasAnnounced = announcedPaths.has(path)
      announcedPaths.add(path)
      const isTaken = wasAnnounced || (!ownLocations.includes(path) && (await snapshot.kind(path)) !== undefined)
      if (isTaken) displaced.push(path)
      run.log.info(`Would store ${asset.label} ${isTaken ? 'beside' : 'at'} ${path}${asset.folder ? '/' : ''}`)
    }
    const title = formatTitle({ ...facts, ci: feed.source.ci, id: build.id, attempt })
    reporter.addDryRun(feed, { title, url: facts.url, shortfalls, displaced })
  }

  return {
    async add({ work, attempts }) {
      for (const fetched of attempts) await announce(work, fetched)
    },
    finish: () => Promise.resolve(),
  }
}
