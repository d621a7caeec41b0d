import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Changes, Destination, Snapshot } from '../model/destination.js'
import { messageOf, missingFile } from '../base/errors.js'
import { ARTIFACT_FORBIDDEN } from '../paths/safe-names.js'
import type { CursorCache, CursorCopy } from './cursor-cache.js'
import { linkOrCopy } from './link-or-copy.js'

/** A job may upload no more than this. */
const MOST_ARTIFACTS = 500

export interface ArtifactSettings {
  name: string
  retentionDays?: number
  /** The page of the workflow run that uploads. */
  runUrl: string
  cursorPath: string
  cache: CursorCache
  /** The cursor of the newest artifact, if that is newer than the one given. */
  newestCursor: (cached: CursorCopy | undefined) => Promise<CursorCopy | undefined>
  scratch: string
}

/** Each commit is an artifact that stands alone: its files, their records, and the cursor. */
export function artifactDestination(settings: ArtifactSettings): Destination {
  const { name, retentionDays, cursorPath, cache } = settings
  let cursor: CursorCopy | undefined
  let uploaded: string | undefined
  let number = 0
  const snapshot: Snapshot = {
    kind: () => Promise.resolve(undefined),
    stream(path) {
      throw missingFile(path)
    },
    list: () => Promise.resolve([]),
    read: (path) => Promise.resolve(path === cursorPath && cursor ? Buffer.from(cursor.text) : undefined),
  }

  async function upload(root: string, files: string[]): Promise<string> {
    // The client is large, and slow to load.
    const { default: client } = await import('@actions/artifact')
    for (;;) {
      try {
        const { id } = await client.uploadArtifact(++number > 1 ? `${name}-${number}` : name, files, root, {
          retentionDays,
        })
        return String(id)
      } catch (error) {
        // Another step or job of this run has taken the name.
        if (/\(409\)|already exists/.test(messageOf(error)) && number < MOST_ARTIFACTS) continue
        throw new Error(
          `The artifact could not be uploaded (${messageOf(error)}). Check the storage quota, or use the branch destination.`,
          { cause: error },
        )
      }
    }
  }

  return {
    naming: { forbidden: ARTIFACT_FORBIDDEN, foldsCase: process.platform !== 'linux' },
    batchScale: 5,
    async open() {
      const cached = await cache.restore()
      cursor = (await settings.newestCursor(cached)) ?? cached
      return snapshot
    },
    async commit(plan) {
      const changes = await plan(snapshot)
      if (!changes) return
      const text = changes.documents.get(cursorPath) ?? cursor?.text
      if (text !== undefined) changes.documents.set(cursorPath, text)
      const root = mkdtempSync(join(settings.scratch, 'artifact-'))
      try {
        uploaded = await upload(root, layOut(root, changes))
      } finally {
        rmSync(root, { recursive: true, force: true })
      }
      if (text !== undefined) cursor = { version: uploaded, text }
    },
    async close() {
      if (cursor) await cache.save(cursor)
      return {
        place: `the artifact ${name}`,
        url: uploaded && `${settings.runUrl}/artifacts/${uploaded}`,
        artifactId: uploaded,
      }
    },
  }
}

function layOut(root: string, { files, documents }: Changes): string[] {
  const place = (path: string, write: (target: string) => void): string => {
    const target = join(root, path)
    mkdirSync(dirname(target), { recursive: true })
    write(target)
    return target
  }
  return [
    ...files.map(({ path, source }) => place(path, linkOrCopy.bind(undefined, source))),
    ...Array.from(documents, ([path, text]) =>
      place(path, (target) => {
        writeFileSync(target, text)
      }),
    ),
  ]
}
