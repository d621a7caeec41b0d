import type { Attempt, ListingWindow } from '../model/build.js'
import { worstStatus } from '../model/status.js'

/** What the services that run a build as separately restartable jobs have in common. */
export interface Job {
  /** The build's part. */
  key: string
  status: string
  started?: Date
  ended?: Date
}

/** An attempt of every job has the build's status, and a repeat of some has the worst of theirs. */
export function summarise(chosen: Job[], all: Job[], buildStatus: string): Omit<Attempt, 'assets'> {
  return {
    status: chosen.length === all.length ? buildStatus : worstStatus(chosen.map((job) => job.status)),
    started: inOrder(chosen.map((job) => job.started))[0],
    ended: inOrder(chosen.map((job) => job.ended)).at(-1),
  }
}

export function inOrder(times: (Date | undefined)[]): Date[] {
  return times.filter((time) => time !== undefined).sort((a, b) => a.getTime() - b.getTime())
}

/**
 * Reads pages that come newest first until a whole one lies before the window. One old entry is not enough, since no
 * service promises strict order. Keeps what is inside the window.
 */
export async function readWindow<T>(
  pages: AsyncIterable<T[]>,
  { after, until }: ListingWindow,
  timeOf: (item: T) => Date,
): Promise<T[]> {
  const found: T[] = []
  for await (const page of pages) {
    const recent = page.filter((item) => timeOf(item) > after)
    if (recent.length === 0) break
    found.push(...recent.filter((item) => !until || timeOf(item) <= until))
  }
  return found
}
