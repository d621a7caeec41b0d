/** The times after `after`, up to and including `until`, in milliseconds. */
export interface Period {
  after: number
  until: number
}

/** A set of times: periods in order, of which none is empty and no two touch. */
export type Periods = readonly Period[]

export function between(after: number, until: number): Periods {
  return after < until ? [{ after, until }] : []
}

export function union(...sets: (readonly Period[])[]): Periods {
  const joined: Period[] = []
  for (const { after, until } of sets.flat().sort((a, b) => (a.after < b.after ? -1 : 1))) {
    const last = joined.at(-1)
    if (last && after <= last.until) last.until = Math.max(last.until, until)
    else if (after < until) joined.push({ after, until })
  }
  return joined
}

export function subtract(set: Periods, taken: Periods): Periods {
  return taken.reduce(
    (left, hole) =>
      left.flatMap(({ after, until }) => [
        ...between(after, Math.min(until, hole.after)),
        ...between(Math.max(after, hole.until), until),
      ]),
    set,
  )
}

export const intersect = (a: Periods, b: Periods): Periods => subtract(a, subtract(a, b))

export const isWithin = ({ after, until }: Period, time: number): boolean => time > after && time <= until

export const covers = (set: Periods, time: number): boolean => set.some((period) => isWithin(period, time))

export const lengthOf = (set: Periods): number => set.reduce((sum, { after, until }) => sum + until - after, 0)
