import pLimit from 'p-limit'
import { wholeIndex } from '../../format/index-days.js'
import { repoFolder } from '../../format/layout.js'
import type { IndexRecord } from '../../format/record.js'
import type { Snapshot } from '../../model/destination.js'
import { foldersAbove } from '../../paths/safe-names.js'
import type { Fitter } from '../fit.js'
import { COMPANIONS, contentsOf, dayInIndex, READS_AT_ONCE } from '../transfer.js'
import { buildsOf, type FoundBuild, type FoundFile } from './builds.js'
import { examine } from './evidence.js'

type Owner = Pick<IndexRecord, 'ci' | 'id' | 'attempt' | 'began'> & { folder?: string }

export interface UnknownBuild extends FoundBuild {
  /** Present when the index has an attempt of it already. */
  began?: number
}

/** The builds that have files which no record knows, with only those files, and the files that fit no template. */
export async function findUnknown(
  snapshot: Snapshot,
  repo: string,
  fit: Fitter,
): Promise<{ builds: UnknownBuild[]; strays: string[] }> {
  const [known, paths] = await Promise.all([readOwners(snapshot), contentsOf(snapshot)])
  const strays: string[] = []
  const files: FoundFile[] = []
  const unclear: { path: string; choices: FoundFile[] }[] = []
  for (const path of paths.filter((each) => !COMPANIONS.test(each))) {
    const [first, ...others] = choicesFor(path, fit)
    const last = files.at(-1)?.fit
    // A folder's files have one fit but for their names, and an archive has many of them.
    if (first && others.length === 0)
      files.push(last?.location === first.fit.location ? { ...first, fit: last } : first)
    else if (known.has(path)) continue
    else if (first) unclear.push({ path, choices: [first, ...others] })
    else strays.push(path)
  }

  await snapshot.prefetch?.(unclear.map(({ path }) => path))
  const chosen = await pLimit(READS_AT_ONCE).map(unclear, async ({ path, choices }) => {
    const writer = (await examine(snapshot, path))?.writer
    return choices.find((choice) => choice.fit.ci === writer) ?? choices.slice(0, 1)
  })

  const builds = buildsOf([...files, ...chosen.flat()], repo)
  const recorded = new Map<string, Owner>()
  for (const { ci, id, files: held } of builds) {
    const owners = held.flatMap(({ path, fit: { location } }) => known.ownerOf(path, location) ?? [])
    const [owner] = owners
    if (owner?.ci === ci && owner.folder === repoFolder(repo) && owners.every((other) => other.id === owner.id))
      recorded.set(`${ci} ${id}`, owner)
  }
  const unknown = builds.flatMap((build) => {
    const owner = recorded.get(`${build.ci} ${build.id}`)
    const left = build.files.filter(({ path }) => !known.has(path))
    return left.length > 0
      ? { ...build, files: left, ...(owner && { id: owner.id, began: Date.parse(owner.began) }) }
      : []
  })
  return { builds: unknown, strays }
}

function choicesFor(path: string, fit: Fitter): FoundFile[] {
  const whole = path.replace(/\.gz(?:\.\d{3,})?$/, '')
  const plain = /\.gz\.\d{3,}$/.test(path) ? [] : fit(path)
  if (plain.length > 0 || whole === path) return plain.map((each) => ({ path, fit: each }))
  return fit(whole).map((each) => ({ path, fit: each, partOf: whole }))
}

async function readOwners(
  snapshot: Snapshot,
): Promise<{ has: (path: string) => boolean; ownerOf: (path: string, location: string) => Owner | undefined }> {
  const [listed, located, adopted] = [new Map<string, Owner>(), new Map<string, Owner>(), new Set<string>()]
  for await (const { path, record } of wholeIndex(snapshot)) {
    if (!record) continue
    const { ci, id, attempt, began } = record
    const owner = { ci, id, attempt, began, folder: dayInIndex(path)?.folder }
    for (const file of record.files) listed.set(file.path, owner)
    for (const location of record.locations) located.set(location, owner)
    // What `index` has adopted was absent, and may have come since.
    if (!record.indexed) for (const location of record.adopted ?? []) adopted.add(location)
  }
  return {
    has: (path) =>
      listed.has(path) || (adopted.size > 0 && [path, ...foldersAbove(path)].some((each) => adopted.has(each))),
    ownerOf: (path, location) => listed.get(path) ?? located.get(location),
  }
}
