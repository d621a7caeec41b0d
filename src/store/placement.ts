import { once } from '../base/once.js'
import type { FetchedFile } from '../download/file.js'
import { ownership, type Claim, type Owner, type Ownership } from '../format/ownership.js'
import type { Snapshot } from '../model/destination.js'
import {
  foldersAbove,
  percentEscape,
  safeName,
  safePath,
  withRoomFor,
  withSuffix,
  type Naming,
} from '../paths/safe-names.js'

type Kind = Awaited<ReturnType<Snapshot['kind']>>

export interface Claimant {
  id: string
  /** The places that its attempt holds from earlier runs. */
  own: string[]
  /** All places of its build. */
  kin: string[]
}

/** Hands out the paths of one commit, so that no file is overwritten and no two builds share a place. */
export class Placement {
  private readonly claimed = new Map<string, NonNullable<Kind>>()
  private readonly locations = new Set<string>()
  private readonly owners: Ownership
  /** For each folder, its names under their folded forms. */
  private readonly spellings: (folder: string) => Promise<Map<string, string[]>>

  constructor(
    private readonly snapshot: Snapshot,
    private readonly naming: Naming,
    home: string,
  ) {
    this.owners = ownership(snapshot, home)
    this.spellings = once(async (folder: string) => {
      const found = new Map<string, string[]>()
      for (const name of (await snapshot.names?.(folder)) ?? [])
        found.set(this.fold(name), [...(found.get(this.fold(name)) ?? []), name])
      return found
    })
  }

  /** The place for an asset: `wanted`, or that with a suffix. */
  async location(
    wanted: string,
    isFolder: boolean,
    claimant: Claimant,
  ): Promise<{ location: string; isDisplaced: boolean }> {
    const usual = await this.spelled(wanted)
    const start = await this.unblocked(usual)
    for (let tried = 0; ; tried++) {
      const suffix = safeName(`~${claimant.id}${tried > 1 ? `-${tried}` : ''}`, this.naming)
      const location = tried === 0 ? start : withSuffix(start, suffix, !isFolder)
      if (this.locations.has(this.fold(location))) continue
      const kind = await this.kind(location)
      if (kind !== undefined && !(isFolder && kind === 'folder' && mayShare(location, claimant))) continue
      this.locations.add(this.fold(location))
      return { location, isDisplaced: location !== usual }
    }
  }

  /** Takes over a place that someone else has filled, unless it has become a build's. */
  async adopt(claim: Claim): Promise<Owner> {
    const owner = this.locations.has(this.fold(claim.path)) ? { ours: true as const } : await this.owners.of(claim)
    if (owner.ours) return owner
    for (const location of owner.indexed?.locations ?? [claim.path]) this.locations.add(this.fold(location))
    return owner
  }

  /** The name that a file is known by, and a path for each of its pieces. */
  async file(
    location: string,
    { name, pieces, gzipped }: FetchedFile,
    isFolder: boolean,
  ): Promise<{ path: string; paths: string[] }> {
    const wanted = isFolder
      ? await this.unblocked(await this.spelled(`${location}/${safePath(name, this.naming)}`))
      : location
    for (let copy = 1; ; copy++) {
      const numbered = copy === 1 ? wanted : withSuffix(wanted, `~${copy}`, true)
      const path = gzipped ? withRoomFor(numbered, '.gz.00000'.length) : numbered
      const digits = Math.max(3, String(pieces.length).length)
      const paths = pieces.map((_, at) =>
        gzipped ? `${path}.gz${pieces.length > 1 ? `.${String(at + 1).padStart(digits, '0')}` : ''}` : path,
      )
      // `cat NAME.gz*` must not pick up a neighbour.
      const needed = new Set([...paths, ...(gzipped ? [`${path}.gz`] : [])])
      const kinds = await Promise.all(Array.from(needed, (each) => this.kind(each)))
      if (kinds.some((kind) => kind !== undefined)) continue
      for (const each of needed) this.claimed.set(this.fold(each), 'file')
      for (const folder of foldersAbove(path)) this.claimed.set(this.fold(folder), 'folder')
      return { path, paths }
    }
  }

  /** Escapes each name that differs from one in its folder in case alone, which Windows and macOS would take for that one. */
  private async spelled(path: string): Promise<string> {
    if (!this.naming.foldsCase) return path
    const names: string[] = []
    for (let name of path.split('/')) {
      const known = await this.spellings(names.join('/'))
      while (known.get(this.fold(name))?.includes(name) === false)
        name = safeName(name.replace(/(?<!%.?)[^%]/u, percentEscape), this.naming)
      if (!known.has(this.fold(name))) known.set(this.fold(name), [name])
      names.push(name)
    }
    return names.join('/')
  }

  /** Where a file stands in the way of a folder, the folder gets a suffix. */
  private async unblocked(path: string): Promise<string> {
    for (const folder of foldersAbove(path)) {
      const kind = await this.kind(folder)
      if (kind === undefined) break
      if (kind === 'file') return this.unblocked(withSuffix(folder, '~', false) + path.slice(folder.length))
    }
    return path
  }

  private async kind(path: string): Promise<Kind> {
    return this.claimed.get(this.fold(path)) ?? this.snapshot.kind(path)
  }

  private fold(path: string): string {
    return this.naming.foldsCase ? path.normalize().toLowerCase() : path
  }
}

/** A build's logs may lie above or inside its artifacts. */
function mayShare(folder: string, { own, kin }: Claimant): boolean {
  const isNested = (other: string): boolean => other.startsWith(`${folder}/`) || folder.startsWith(`${other}/`)
  return own.includes(folder) || (!kin.includes(folder) && kin.some(isNested))
}
