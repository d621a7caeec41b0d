import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'
import { ifMissing } from '../../base/errors.js'
import { once } from '../../base/once.js'
import type { Piece } from '../../download/spool.js'
import type { StoredFile } from '../../format/record.js'
import type { Changes, Snapshot } from '../../model/destination.js'
import { foldersAbove, percentEscape, safeName, withRoomFor, withSuffix, type Naming } from '../../paths/safe-names.js'
import { chunksOf } from '../transfer.js'
import type { Staged } from './stage.js'

const STAR = 0x2a

/** Where a staged file would lie, and which of its pieces have to be written. */
export interface Spot {
  path: string
  stored: StoredFile[]
  writes: Changes['files']
}

/** The paths of the target in one commit. */
export class Spots {
  private readonly claimed = new Map<string, { path: string; sha256?: string }>()
  private readonly kindOf = once((path: string) => this.target.kind(path))
  private readonly spellings = once(async (folder: string) => {
    const names = (await this.target.names?.(folder)) ?? []
    return { exact: new Set(names), folded: new Set(names.map((name) => this.fold(name))) }
  })

  constructor(
    private readonly target: Snapshot,
    private readonly naming: Naming,
  ) {}

  /** The file's spot at `wanted`, if that is free, or holds the same file already. */
  async at(wanted: string, { cargo, pieces, gzipped }: Staged): Promise<Spot | undefined> {
    const path = await this.reachable(gzipped ? withRoomFor(wanted, '.gz.00000'.length) : wanted)
    const spot: Spot = { path, stored: [], writes: [] }
    const digits = Math.max(3, String(pieces.length).length)
    for (const [at, piece] of pieces.entries()) {
      const ending = pieces.length > 1 ? `.gz.${String(at + 1).padStart(digits, '0')}` : '.gz'
      const name = gzipped ? path + ending : path
      const claim = this.claimed.get(this.fold(name))
      const kind = claim ? undefined : await this.kindOf(name)
      if (kind === 'folder' || (claim && claim.sha256 !== piece.sha256)) return undefined
      const there = kind ? await twinOf(this.target, name, piece) : piece
      if (!there) return undefined
      if (!kind && !claim) spot.writes.push({ path: name, source: piece.source })
      const { bytes, sha256 } = there
      spot.stored.push({ ...cargo.pieces[0], path: name, bytes, sha256, part_of: gzipped ? path : undefined })
    }
    return spot
  }

  /** The first spot of `wanted`, `wanted~2` and so on, which is then taken. */
  async claim(wanted: string, staged: Staged): Promise<Spot> {
    for (let copy = 1; ; copy++) {
      const spot = await this.at(copy === 1 ? wanted : withSuffix(wanted, `~${copy}`, true), staged)
      if (!spot) continue
      for (const { path, sha256 } of spot.stored) this.claimed.set(this.fold(path), { path, sha256 })
      for (const path of foldersAbove(spot.path)) this.claimed.set(this.fold(path), { path })
      return spot
    }
  }

  /** Steps round a file that stands where a folder is needed, and a name that differs in case alone. */
  async reachable(wanted: string, isFolder = false): Promise<string> {
    const names = wanted.split('/')
    let folder = ''
    for (const [at, given] of names.entries()) {
      const inFolder = (name: string): string => (folder ? `${folder}/${name}` : name)
      let name = given
      while (await this.hasOtherCase(folder, name, inFolder(name)))
        name = safeName(name.replace(/(?<!%.?)[^%]/u, percentEscape), this.naming)
      while ((isFolder || at < names.length - 1) && (await this.isFile(inFolder(name))))
        name = withSuffix(name, '~', false)
      folder = inFolder(name)
    }
    return folder
  }

  private async hasOtherCase(folder: string, name: string, path: string): Promise<boolean> {
    if (!this.naming.foldsCase) return false
    const { exact, folded } = await this.spellings(folder)
    const claimed = this.claimed.get(this.fold(path))?.path ?? path
    return !exact.has(name) && (folded.has(this.fold(name)) || claimed !== path)
  }

  private async isFile(path: string): Promise<boolean> {
    const claim = this.claimed.get(this.fold(path))
    return claim ? claim.sha256 !== undefined : (await this.kindOf(path)) === 'file'
  }

  private fold(path: string): string {
    return this.naming.foldsCase ? path.normalize().toLowerCase() : path
  }
}

/** The size and hash of the target's file, if it differs from the piece in no more than what was redacted in either. */
async function twinOf(target: Snapshot, path: string, piece: Piece): Promise<Omit<Piece, 'source'> | undefined> {
  const hash = createHash('sha256')
  const file = openSync(piece.source, 'r')
  let bytes = 0
  try {
    for await (const theirs of chunksOf(target, path)) {
      const ours = Buffer.allocUnsafe(theirs.length)
      if (readSync(file, ours, 0, ours.length, bytes) < ours.length) return undefined
      if (
        !ours.equals(theirs) &&
        !ours.every((byte, at) => byte === theirs[at] || byte === STAR || theirs[at] === STAR)
      )
        return undefined
      hash.update(theirs)
      bytes += theirs.length
    }
  } catch (error) {
    ifMissing(error)
    return undefined
  } finally {
    closeSync(file)
  }
  return bytes === piece.bytes ? { bytes, sha256: hash.digest('hex') } : undefined
}
