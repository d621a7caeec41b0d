import type { IndexRecord, StoredFile } from '../../format/record.js'
import type { AssetKind } from '../../model/build.js'
import type { Snapshot } from '../../model/destination.js'
import { staysInside } from '../../query/files.js'
import type { Fitter } from '../fit.js'
import { GITHUB_LOG_NAME } from '../shapes.js'
import { COMPANIONS } from '../transfer.js'

/** One file as people know it, whether it is stored whole or as gzip parts. */
export interface Cargo {
  path: string
  /** What it is stored as. Only a file that a record lists has a size and a hash. */
  pieces: (Pick<StoredFile, 'path'> & Partial<StoredFile>)[]
  gzipped: boolean
}

/** What a file of unknown size is taken to weigh. */
const USUAL_BYTES = 100e3

export const bytesOf = ({ pieces }: Cargo): number => pieces.reduce((sum, { bytes = USUAL_BYTES }) => sum + bytes, 0)

export const isInside = (path: string, location: string): boolean =>
  path === location || path.startsWith(`${location}/`)

export function joinParts(files: Cargo['pieces']): Cargo[] {
  const byPath = new Map<string, Cargo>()
  for (const file of files) {
    const path = file.part_of ?? file.path
    const cargo = byPath.get(path) ?? { path, pieces: [], gzipped: file.part_of !== undefined }
    byPath.set(path, cargo)
    if (!cargo.pieces.some((piece) => piece.path === file.path)) cargo.pieces.push(file)
  }
  return [...byPath.values()]
}

/** With no record to say so, numbered parts are known by their names. */
export function unlistedCargo(paths: string[]): Cargo[] {
  const all = new Set(paths)
  return joinParts(
    paths.toSorted().map((path) => {
      const whole = /^(.+)\.gz\.\d{3,}$/s.exec(path)?.[1]
      return { path, part_of: whole && all.has(`${whole}.gz.001`) && !all.has(whole) ? whole : undefined }
    }),
  )
}

/** The files that a record lists, and those in the locations that it has adopted. */
export async function cargoOf(source: Snapshot, { files, adopted = [] }: IndexRecord): Promise<Cargo[]> {
  const listed = new Set(files.map(({ path }) => path))
  const found = await Promise.all(
    adopted.map(async (place) =>
      staysInside(place) && (await source.kind(place)) === 'folder' ? source.list(place) : place,
    ),
  )
  return [...joinParts(files), ...unlistedCargo([...new Set(found.flat())].filter((path) => !listed.has(path)))]
}

/** Which redaction a file gets. Where its record has several kinds, the templates are asked, and failing that the name. */
export function kindOf(path: string, fit: Fitter, record?: IndexRecord): AssetKind {
  if (record?.type === 'release') return 'release'
  const [only, second] = record?.kinds ?? []
  if (!second && (only === 'log' || only === 'artifact')) return only
  if (record?.ci === 'travis' || record?.jobs?.some((job) => job.path === path)) return 'log'
  // A config's patterns would blank the config's own text.
  if (COMPANIONS.test(path)) return 'artifact'
  const found = fit(path).find(
    ({ ci, kind, location }) =>
      !record || (ci === record.ci && kind !== 'release' && record.locations.includes(location)),
  )
  if (found) return found.kind
  const [first = '', ...others] = record?.locations ?? []
  if (record?.ci === 'github' && others.some((location) => isInside(path, location))) return 'artifact'
  if (record?.ci === 'github' && GITHUB_LOG_NAME.test(path.slice(first.length + 1))) return 'log'
  return /\.(?:txt|log|out)$|(?:^|\/)[^./]*$/i.test(path) || (record?.ci !== 'github' && /\.\d+$/.test(path))
    ? 'log'
    : 'artifact'
}
