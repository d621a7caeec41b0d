/** Turns the command's arguments into the files to redact. */

import { createReadStream } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { ifMissing, SettingsError } from '../../../base/errors.js'
import { START_BYTES } from '../../../download/packed/formats.js'
import { OWN_FOLDER } from '../../../format/layout.js'
import { detectEncoding } from '../../../log-text/encoding.js'
import { DEFAULT_CONFIG_FILES } from '../../config-file.js'

const SKIPPED_NAMES = ['.git', OWN_FOLDER]

export interface FileToRedact {
  path: string
  /** The config's patterns apply only to a log, and a log counts as text unless it has a binary format's signature. */
  kind: 'log' | 'artifact'
}

/** A mistyped path throws, and so stops the command before it has changed any file. */
export async function listFiles(paths: string[]): Promise<FileToRedact[]> {
  const files: FileToRedact[] = []
  for (const path of paths) {
    const stats = await stat(path).catch(ifMissing)
    if (!stats) throw new SettingsError(`${path} does not exist.`)
    if (stats.isFile()) files.push({ path, kind: 'log' })
    else if (stats.isDirectory()) await addFilesBelow(path, files)
    else throw new SettingsError(`${path} is neither a file nor a folder.`)
  }
  return files
}

/** A symbolic link is neither a file nor a folder to `readdir`, so none is followed. */
async function addFilesBelow(folder: string, files: FileToRedact[]): Promise<void> {
  const entries = await readdir(folder, { withFileTypes: true })
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (SKIPPED_NAMES.includes(entry.name)) continue
    const path = join(folder, entry.name)
    if (entry.isDirectory()) await addFilesBelow(path, files)
    if (entry.isFile()) files.push({ path, kind: await guessKind(path) })
  }
}

/** Nobody has said that a file in a folder is a log. Stars would ruin a binary one, and a config's own patterns. */
async function guessKind(path: string): Promise<FileToRedact['kind']> {
  const portablePath = `/${path.replaceAll(sep, '/')}`
  if (DEFAULT_CONFIG_FILES.some((name) => portablePath.endsWith(`/${name}`))) return 'artifact'
  try {
    const start = await buffer(createReadStream(path, { end: START_BYTES - 1 }))
    return detectEncoding(start, false) === 'binary' ? 'artifact' : 'log'
  } catch {
    // The error comes again when the file is redacted, and is reported then.
    return 'artifact'
  }
}
