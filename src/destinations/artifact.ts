import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Changes, Destination, Snapshot } from '../model/destination.js'
import { messageOf, missingFile } from '../base/errors.js'
import { PORTABLE } from '../paths/safe-names.js'
import type { CursorCache, CursorCopy } from './cursor-cache.js'
import { linkOrCopy } from './link-or-copy.js'

/** A job may upload no more than this. */
const MOST_ARTIFACTS = 500

/** By the toolkit's message, which is all that it passes on of a cause. */
const ADVICE: [RegExp, string][] = [
  [/quota/i, 'Delete old artifacts, lower retention-days, or use a branch or a bucket.'],
  [/GHES/, 'On GitHub Enterprise Server, use a branch, a bucket or a directory.'],
  [/ACTIONS_[A-Z_]+/, "Only a runner can upload one. Use the action in a step's `uses`."],
  [/\(409\)|already exists/, 'This run has no name left. Give each job its own artifact-name.'],
  [/Unable to make request|ENOTFOUND|ECONNREFUSED/, "Check that the runner can reach GitHub's artifact service."],
]

export interface ArtifactSettings {
  name: string
  retentionDays?: number
  /** The workflow run that uploads, with the address of its page. */
  context: { run: number; attempt: number; runUrl: string }
  cursorPath: string
  cache: CursorCache
  /** The cursor to carry on from, out of the cache or an earlier artifact. */
  findCursor: () => Promise<CursorCopy | undefined>
  scratch: string
}

/** Each commit is an artifact that stands alone: its files, their records, and the cursor. */
export function artifactDestination(settings: ArtifactSettings): Destination {
  const { name, retentionDays, cursorPath, cache } = settings
  const { run, attempt, runUrl } = settings.context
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
        const [said = ''] = messageOf(error).split('\n')
        const advice = ADVICE.find(([pattern]) => pattern.test(said))?.[1] ?? 'The next run tries again.'
        throw new Error(`The artifact could not be uploaded (${said.replace(/\.$/, '')}). ${advice}`, { cause: error })
      }
    }
  }

  return {
    naming: PORTABLE,
    forgetsIndex: true,
    batchScale: 5,
    async open() {
      cursor = await settings.findCursor()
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
      if (text !== undefined) cursor = { version: uploaded, text, run, attempt, checked: cursor?.checked }
    },
    async close() {
      if (cursor) await cache.save(cursor)
      return {
        place: `the artifact ${name}`,
        url: uploaded && `${runUrl}/artifacts/${uploaded}`,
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
