/**
 * Finds the builds that have a name, and reads as little of the index as it can:
 *
 * 1. Ids rise with time, so a search for one narrows down the days. Each round reads a few days that are evenly spread,
 *    and goes on between the two that the id lies between. That takes three rounds for 1,500 days.
 * 2. If that finds nothing, or does not apply, all days are read, beginning with the likeliest.
 *
 * Invariant: step 1 only saves time. A name is reported as unknown only after every day has been read.
 */

import { repoFolder } from '../../format/layout.js'
import { buildKey, type IndexRecord } from '../../format/record.js'
import { FIRST_BATCH_FILES, type ArchiveIndex, type FileRecords, type IndexFile } from '../archive-index.js'
import type { BuildName } from './names.js'

/** All attempts of one build, in order. */
export type Attempts = IndexRecord[]

type RisingNumber = NonNullable<BuildName['rising']>

interface Narrowing {
  builds: Attempts[]
  /** Where the search ended. */
  day?: string
}

export async function locateBuilds(index: ArchiveIndex, files: IndexFile[], name: BuildName): Promise<Attempts[]> {
  let likeliestDay = name.day ?? files.at(-1)?.day ?? ''
  if (name.rising && name.isUnique) {
    for (const repoFiles of chooseRepositories(files, name.repo)) {
      const { builds, day } = await narrowDown(index, repoFiles, name, name.rising)
      if (builds.length > 0) return builds
      likeliestDay = day ?? likeliestDay
    }
  }

  const distance = ({ day }: IndexFile): number => Math.abs(Date.parse(day) - Date.parse(likeliestDay))
  const nearestFirst = files.toSorted((a, b) => distance(a) - distance(b))
  const builds: Attempts[] = []
  for await (const { file, records } of index.read(nearestFirst, name.mention)) {
    if (!records.some(name.matches)) continue
    // The other attempts may not mention the name, as when it is the id of a job.
    for await (const whole of index.read([file])) builds.push(...collectBuilds(whole.records, name))
    if (name.isUnique) break
  }
  return builds
}

/** Splits the files by repository. If the link's own is among them, only that is returned. */
function chooseRepositories(files: IndexFile[], repo: string | undefined): IndexFile[][] {
  const byFolder = new Map<string, IndexFile[]>()
  for (const file of files) {
    const repoFiles = byFolder.get(file.folder) ?? []
    repoFiles.push(file)
    byFolder.set(file.folder, repoFiles)
  }
  const own = repo === undefined ? undefined : byFolder.get(repoFolder(repo))
  return own ? [own] : [...byFolder.values()]
}

async function narrowDown(
  index: ArchiveIndex,
  files: IndexFile[],
  name: BuildName,
  rising: RisingNumber,
): Promise<Narrowing> {
  let range = files
  let day: string | undefined
  while (range.length > 0) {
    const samples: FileRecords[] = []
    for await (const sample of index.read(spreadEvenly(range, FIRST_BATCH_FILES))) samples.push(sample)
    const builds = samples.flatMap(({ records }) => collectBuilds(records, name))
    if (builds.length > 0) return { builds }

    const bounds = findBounds(samples, rising)
    if (!bounds) break
    const [lower, upper] = bounds
    day = (lower ?? upper)?.day
    range = range.filter((file) => (!lower || file.day > lower.day) && (!upper || file.day < upper.day))
  }
  return { builds: [], day }
}

/** Picks `count` items, of which the first and the last are two. */
function spreadEvenly<T>(items: T[], count: number): T[] {
  const positions = Array.from({ length: count }, (_, step) => Math.round((step * (items.length - 1)) / (count - 1)))
  return items.filter((_, position) => positions.includes(position))
}

/**
 * Finds the two samples that the wanted number lies between. A day on which the service built nothing has no numbers.
 * It bounds the range only where no day with numbers does, as the service may have been used for just a while.
 */
function findBounds(samples: FileRecords[], rising: RisingNumber): [IndexFile?, IndexFile?] | undefined {
  const medians = samples.map(({ records }) => findMedian(records.flatMap(rising.list)))
  const firstAbove = medians.findIndex((median) => median >= rising.wanted)
  const earlier = firstAbove < 0 ? medians : medians.slice(0, firstAbove)
  const lastBelow = earlier.findLastIndex((median) => median < rising.wanted)
  if (firstAbove < 0 && lastBelow < 0) return undefined

  const lower = lastBelow < 0 ? firstAbove - 1 : lastBelow
  const upper = firstAbove < 0 ? lastBelow + 1 : firstAbove
  return [samples[lower]?.file, samples[upper]?.file]
}

/** Returns NaN if none of the texts is a number. */
function findMedian(texts: (string | undefined)[]): number {
  const numbers = texts.map(Number).filter((number) => number > 0)
  return numbers.sort((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? NaN
}

/** All attempts of a build are in one file. */
function collectBuilds(records: IndexRecord[], name: BuildName): Attempts[] {
  const keys = new Set(records.filter(name.matches).map(buildKey))
  return Array.from(keys, (key) => pickAttempts(records, key))
}

export function pickAttempts(records: IndexRecord[], key: string): Attempts {
  return records.filter((record) => buildKey(record) === key).sort((a, b) => a.attempt - b.attempt)
}
