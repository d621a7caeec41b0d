import type { FetchedAttempt } from '../download/attempt.js'
import { locate } from '../format/naming.js'
import { titleOf } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import type { Run } from '../model/run.js'
import type { Work } from '../plan/assess.js'
import type { Batches } from '../store/batches.js'
import type { Reporter } from './reporter.js'

/** Stands in for the store. It says where each asset would go, and reports what the real run would meet on the way. */
export function rehearsal(run: Run, snapshot: Snapshot, tell: Reporter): Batches {
  const claimed = new Set<string>()

  async function rehearse({ feed, build, memory, records }: Work, fetched: FetchedAttempt): Promise<void> {
    const { attempt } = fetched.due
    const named = { ...fetched, feed, attempt, began: new Date(memory?.began ?? build.began) }
    const own = records.flatMap((record) => (record.attempt === attempt ? record.locations : []))
    const displaced: string[] = []
    for (const { asset } of fetched.assets.filter(({ adopted }) => !adopted)) {
      const { path } = locate(run, named, asset)
      const isClaimed = claimed.has(path)
      claimed.add(path)
      const isTaken = isClaimed || (!own.includes(path) && (await snapshot.kind(path)) !== undefined)
      if (isTaken) displaced.push(path)
      run.log.info(`Would store ${asset.label} ${isTaken ? 'beside' : 'at'} ${path}${asset.folder ? '/' : ''}`)
    }
    const { facts, shortfalls } = fetched
    const title = titleOf({ ...facts, ci: feed.source.ci, id: build.id, attempt })
    tell.rehearsed(feed, { id: build.id, build: title, url: facts.url, shortfalls, displaced })
  }

  return {
    async add({ work, attempts }) {
      for (const fetched of attempts) await rehearse(work, fetched)
    },
    finish: () => Promise.resolve(),
  }
}
