import { guessIn, holds, periodOf, timeIn, type Period } from './dating.js'
import { factsOf, type ExaminedBuild } from './record.js'

export interface Calendar {
  /** When a build began, if its first attempt, its path or its logs say. */
  timeOf(build: ExaminedBuild, recorded?: number): number | undefined
  /** For the others: the time of a build of the same commit or tag, of its packed files, or of the nearest number. */
  estimate(build: ExaminedBuild): number
}

export function calendar(): Calendar {
  const byId = new Map<string, number>()
  const dated: (ReturnType<typeof factsOf> & { ci: string; time: number })[] = []
  const periodOfBuild = ({ files }: ExaminedBuild): Period =>
    Array.from(new Set(files.map(({ fit }) => fit)), periodOf).reduce((a, b) =>
      b.end - b.start < a.end - a.start ? b : a,
    )

  return {
    timeOf(build, recorded) {
      const { ci, id, files } = build
      const stamps = files.flatMap(({ fit, evidence }) => (fit.kind === 'log' && evidence?.stamp) || [])
      const time = recorded ?? byId.get(`${ci} ${id}`) ?? timeIn(periodOfBuild(build), stamps)
      if (time === undefined) return undefined
      byId.set(`${ci} ${id}`, time)
      dated.push({ ...factsOf(build), ci, time })
      return time
    },

    estimate(build) {
      const period = periodOfBuild(build)
      const { commit, tag, number, workflow, workflow_file: file } = factsOf(build)
      const distanceTo = (other: (typeof dated)[number]): number => {
        if (commit && other.commit?.startsWith(commit)) return 0
        if (tag && other.branch === tag) return 0
        const isOfSeries = other.ci === build.ci && other.workflow === workflow && other.workflow_file === file
        return isOfSeries ? Math.abs(Number(other.number) - Number(number)) : NaN
      }
      const packed = build.files.flatMap(({ evidence }) => evidence?.packed ?? []).find((time) => holds(period, time))
      let nearest = { distance: packed ? 1 : Infinity, time: packed ?? guessIn(period) }
      for (const other of dated) {
        const distance = distanceTo(other)
        if (distance < nearest.distance && holds(period, other.time)) nearest = { distance, time: other.time }
      }
      const time = byId.get(`${build.ci} ${build.id}`) ?? nearest.time
      byId.set(`${build.ci} ${build.id}`, time)
      return time
    },
  }
}
