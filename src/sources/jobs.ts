import { Paused } from '../base/errors.js'
import type { Fault, Timed } from '../model/build.js'
import { worstStatus } from '../model/status.js'

/** What the services that run a build as separately restartable jobs have in common. */

/** An attempt of every job has the build's status, and a repeat of some has the worst of theirs. */
export function summarise(chosen: Timed[], all: Timed[], buildStatus: string): Timed {
  return {
    status: chosen.length === all.length ? buildStatus : worstStatus(chosen.map((job) => job.status)),
    started: inOrder(chosen.map((job) => job.started))[0],
    ended: inOrder(chosen.map((job) => job.ended)).at(-1),
  }
}

export function inOrder(times: (Date | undefined)[]): Date[] {
  return times.filter((time) => time !== undefined).sort((a, b) => a.getTime() - b.getTime())
}

/** For `.catch()` on one of an attempt's lists: the failure is noted, and holds back nothing else. */
export function noting(faults: Fault[], fault: Omit<Fault, 'error'>): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof Paused) throw error
    faults.push({ ...fault, error })
  }
}
