/** Decides which files of an archive the viewer may show, and serves them as they are stored. */

import { realpath } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { Readable } from 'node:stream'
import { ifMissing } from '../base/errors.js'
import { detectEncoding } from '../log-text/encoding.js'
import { findStoredFile, listStoredPaths, streamContent, type ArchivedFile } from '../query/files.js'
import { NotFound, type ViewedArchive } from './viewed-archive.js'

/** A directory's hidden files, such as `.env` and `.git/config`, may hold the user's tokens. No log is stored there. */
const PRIVATE_PATH = /^\.|[/\\]\.git(?:[/\\]|$)/i
const NEVER_RUN_POLICY = "default-src 'none'; sandbox"

const CONTENT_TYPES = {
  bytes: 'text/plain; charset=utf-8',
  utf16le: 'text/plain; charset=utf-16le',
  utf16be: 'text/plain; charset=utf-16be',
  binary: 'application/octet-stream',
}

export async function findShownFile({ snapshot }: ViewedArchive, path: string): Promise<ArchivedFile> {
  const file = PRIVATE_PATH.test(path) || path.includes('\0') ? undefined : await findStoredFile(snapshot, path)
  if (!file) throw new NotFound(`The archive has no file ${path}.`)
  for (const storedPath of listStoredPaths(file)) {
    if (snapshot.direct && (await leadsOutside(snapshot.direct.root, storedPath))) {
      throw new NotFound(`${path} is a link that leads out of the archive.`)
    }
  }
  return file
}

/** A directory may be a clone of someone else's archive, with symbolic links to anywhere. */
async function leadsOutside(root: string, path: string): Promise<boolean> {
  const target = await realpath(join(root, path)).catch(ifMissing)
  return target !== undefined && !target.startsWith(join(await realpath(root), sep))
}

export async function serveStoredFile(archive: ViewedArchive, encodedPath: string): Promise<Response> {
  const file = await findShownFile(archive, decodePath(encodedPath))
  const chunks = streamContent(archive.snapshot, file)[Symbol.asyncIterator]()
  // The first chunk tells the type. Waiting for it also lets a file that cannot be read fail with a message.
  const first = await chunks.next()
  const start = first.done ? Buffer.alloc(0) : first.value

  async function* readAll(): AsyncGenerator<Buffer> {
    yield start
    yield* { [Symbol.asyncIterator]: () => chunks }
  }
  const body = Readable.from(readAll(), { objectMode: false }).on('close', () => void chunks.return?.())
  const headers = {
    'content-type': CONTENT_TYPES[detectEncoding(start, false)],
    'content-security-policy': NEVER_RUN_POLICY,
  }
  return new Response(Readable.toWeb(body) as ReadableStream<Uint8Array>, { headers })
}

function decodePath(encodedPath: string): string {
  try {
    return decodeURIComponent(encodedPath)
  } catch {
    throw new NotFound('That is not a valid path.')
  }
}
