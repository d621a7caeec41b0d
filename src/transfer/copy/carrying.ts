import pLimit from 'p-limit'
import type { Destination, Snapshot } from '../../model/destination.js'
import type { Redactor } from '../../redact/redactor.js'
import { dayEdits } from '../day-edits.js'
import { READS_AT_ONCE, type Transfer } from '../transfer.js'
import type { Parcel } from './arrival.js'
import { bytesOf, kindOf, type Cargo } from './cargo.js'
import type { Cleaner } from './cleaning.js'
import { alreadyHeld, counterpartOf } from './counterpart.js'
import { MOST, type Load } from './loads.js'
import { ship, type Shipment, type Tally } from './shipment.js'
import { Damaged, stage, type Staged } from './stage.js'

/** Each large file under way holds several windows of the redactor. */
const LARGE = { bytes: 1e6, atOnce: 2 }

export interface Source extends Snapshot {
  /** For messages. */
  place: string
}

export interface CopyReport extends Tally {
  /** What was not copied, and why. */
  problems: string[]
}

export interface Carrier extends Pick<Transfer, 'fit' | 'signal'> {
  destination: Destination
  redactor: Redactor
  scratch: string
  clean: Cleaner
  report: CopyReport
  /** Counts files as handled. */
  tick: (files: number) => void
}

interface Errand {
  cargo: Cargo
  parcel?: Parcel
}

/** Stages and commits what the target lacks of a load. Where that turns out to be much, it takes several commits. */
export async function carry(work: Carrier, source: Source, target: Snapshot, load: Load): Promise<void> {
  const { destination, clean, report, signal } = work
  const held = dayEdits(target, load.repo)
  await Promise.all(load.entries.map(({ day }) => held.recordsOn(day)))
  const errands: Errand[] = load.loose.map((cargo) => ({ cargo }))
  /** For each parcel that is still to be shipped, the files that have yet to be tried. */
  const waiting = new Map<Parcel, number>()
  for (const { day, record, cargo } of load.entries) {
    const there = alreadyHeld(cargo, counterpartOf(record, await held.recordsOn(day), clean), clean)
    const parcel = { day, cargo, record: await clean.record(record), staged: [] }
    for (const each of cargo) if (!there.has(each)) errands.push({ cargo: each, parcel })
    waiting.set(parcel, cargo.length - there.size)
    work.tick(there.size)
  }
  await source.prefetch?.(errands.flatMap(({ cargo }) => cargo.pieces.map(({ path }) => path)))

  const [limit, limitLarge] = [pLimit(READS_AT_ONCE), pLimit(LARGE.atOnce)]
  const stager = { ...work, source, largestFile: destination.largestFile }
  for (let next = 0; next < errands.length || waiting.size > 0;) {
    let bytes = 0
    const staged = await limit.map(errands.slice(next), async ({ cargo, parcel }): Promise<Staged | undefined> => {
      if (signal.aborted || bytes > MOST.bytes) return undefined
      next++
      const task = (): Promise<Staged> => stage(stager, cargo, kindOf(cargo.path, work.fit, parcel?.record))
      const result = await (bytesOf(cargo) > LARGE.bytes ? limitLarge(task) : task()).catch((error: unknown) => {
        if (!(error instanceof Damaged)) throw error
        report.problems.push(`${source.place}: ${error.message}`)
        return undefined
      })
      for (const piece of result?.pieces ?? []) bytes += piece.bytes
      if (parcel) waiting.set(parcel, (waiting.get(parcel) ?? 0) - 1)
      work.tick(1)
      return result
    })
    const tally = await ship(
      destination,
      clean,
      shipmentOf(load.repo, errands.slice(errands.length - staged.length), staged, waiting),
    )
    for (const key of Object.keys(tally) as (keyof Tally)[]) report[key] += tally[key]
    if (signal.aborted) return
  }
}

/** The parcels that have new files, or none left to wait for. The latter are taken out of `waiting`. */
function shipmentOf(
  repo: string,
  errands: Errand[],
  staged: (Staged | undefined)[],
  waiting: Map<Parcel, number>,
): Shipment {
  const byParcel = new Map<Parcel | undefined, Staged[]>([undefined, ...waiting.keys()].map((parcel) => [parcel, []]))
  for (const [at, each] of staged.entries()) if (each) byParcel.get(errands[at]?.parcel)?.push(each)
  const parcels: Parcel[] = []
  for (const [parcel, left] of waiting) {
    const own = byParcel.get(parcel) ?? []
    if (left === 0) waiting.delete(parcel)
    if (left === 0 || own.length > 0) parcels.push({ ...parcel, staged: own })
  }
  return { repo, parcels, loose: byParcel.get(undefined) ?? [] }
}
