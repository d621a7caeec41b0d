import { foldersAbove, safeName, safePath, withRoomFor, withSuffix, type Naming } from '../paths/safe-names.js'
import type { Snapshot } from '../model/destination.js'
import type { FetchedFile } from '../download/asset.js'
import { ownership, type Ownership } from '../format/ownership.js'

type Kind = Awaited<ReturnType<Snapshot['kind']>>

/** Hands out the paths of one commit, so that no file is overwritten and no two builds share a place. */
export class Placement {
  private readonly claimed = new Map<string, NonNullable<Kind>>()
  private readonly locations = new Set<string>()
  private readonly owners: Ownership

  constructor(
    private readonly snapshot: Snapshot,
    private readonly naming: Naming,
  ) {
    this.owners = ownership(snapshot)
  }

  /** The place for an asset: `wanted`, or that with a suffix. `own` has the places that its attempt already holds. */
  async location(wanted: string, isFolder: boolean, id: string, own: string[]): Promise<string> {
    const start = await this.unblocked(wanted)
    for (let tried = 0; ; tried++) {
      const path =
        tried === 0
          ? start
          : withSuffix(start, safeName(`~${id}${tried > 1 ? `-${tried}` : ''}`, this.naming), !isFolder)
      if (this.locations.has(this.fold(path))) continue
      const kind = await this.kind(path)
      if (kind !== undefined && !(isFolder && kind === 'folder' && (await this.mayShare(path, own)))) continue
      this.locations.add(this.fold(path))
      return path
    }
  }

  /** Takes over a place that someone else has filled, unless it has become a build's. */
  async adopt(path: string): Promise<boolean> {
    if (this.locations.has(this.fold(path)) || (await this.owners.of(path)) === 'location') return false
    this.locations.add(this.fold(path))
    return true
  }

  /** The name that a file is known by, and a path for each of its pieces. */
  async file(
    location: string,
    { name, pieces, gzipped }: FetchedFile,
    isFolder: boolean,
  ): Promise<{ path: string; paths: string[] }> {
    const wanted = isFolder ? await this.unblocked(`${location}/${safePath(name, this.naming)}`) : location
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

  private async mayShare(folder: string, own: string[]): Promise<boolean> {
    if (own.includes(folder) || (await this.snapshot.kind(folder)) === undefined) return true
    return (await this.owners.of(folder)) === 'shared'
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
