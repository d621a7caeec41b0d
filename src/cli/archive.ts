import { existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { messageOf, SettingsError } from '../base/errors.js'
import type { Config } from '../config/config.js'
import { findClone } from '../destinations/branch/clone.js'
import { directorySnapshot } from '../destinations/directory/snapshot.js'
import { INDEX_FOLDER, STATE_FOLDER, TINUOUS_STATE_FILES } from '../format/layout.js'
import type { Destination, Snapshot } from '../model/destination.js'
import { loadConfig, type GlobalOptions } from './config-file.js'
import { parsePlace } from './place.js'
import type { Access } from './remote-archive.js'

/** Opens the archive that a command is to read or write. What only some places need is loaded only for them. */

const USUAL_REF = 'origin/ci-logs'
/** What only the top of an archive has. */
const MARKS = [INDEX_FOLDER, STATE_FOLDER, ...TINUOUS_STATE_FILES]
/** A git repository with one of these may be tinuous's archive, with its state kept elsewhere. */
const HINTS = ['tinuous.yaml', '.datalad']

export interface Archive extends Snapshot {
  /** For messages. */
  place: string
}

/** `place`, else --archive, else the nearest archive, else the clone's origin/ci-logs, else the current directory. */
export async function archiveToRead(options: GlobalOptions, place = options.archive): Promise<Archive> {
  if (place === undefined) return usualArchive()
  const parsed = parsePlace(place)
  if (parsed.type === 'path') return { ...(await localSnapshot(place)), place }
  const { remoteSnapshot } = await import('./remote-archive.js')
  return { ...(await remoteSnapshot(parsed, options)), place }
}

/** The same, for a command that is of no use without an index. */
export async function indexedArchive(options: GlobalOptions): Promise<Archive> {
  const archive = await archiveToRead(options)
  if (await archive.kind(INDEX_FOLDER)) return archive
  throw new SettingsError(
    `There is no ${INDEX_FOLDER} in ${archive.place}. Name an archive with --archive, or run "ci-archiver index" if tinuous wrote this one.`,
  )
}

export interface Writing extends Access {
  /** Default: the one that the options name. */
  config?: Config
}

/** `place`, else --archive, else the nearest archive, else the current directory. */
export async function archiveToWrite(
  options: GlobalOptions,
  place = options.archive ?? nearestArchive() ?? '.',
  { config, dryRun = false, ...access }: Writing = {},
): Promise<Destination> {
  const parsed = parsePlace(place)
  if (parsed.type !== 'path') {
    const { remoteDestination } = await import('./remote-archive.js')
    return remoteDestination(parsed, options, { ...access, dryRun })
  }
  const kind = kindOf(place)
  if (kind === 'file' || (!kind && /\.zip$/i.test(place)))
    throw new SettingsError(`${place} is not a directory. A zip can be read, but not written to.`)
  const { openDirectory } = await import('../setup/directory.js')
  return openDirectory(resolve(place), config ?? (await loadConfig(options.config)), dryRun, process.env)
}

/** The top of the archive that a folder lies in. */
export function nearestArchive(folder = process.cwd()): string | undefined {
  if (MARKS.some((mark) => existsSync(join(folder, mark)))) return folder
  return dirname(folder) === folder ? undefined : nearestArchive(dirname(folder))
}

async function usualArchive(): Promise<Archive> {
  const nearest = nearestArchive()
  const clone = nearest === undefined ? await findClone(process.cwd(), process.env) : undefined
  const branch = await clone?.snapshot(`refs/remotes/${USUAL_REF}`)
  if (branch) return { ...branch, place: USUAL_REF }
  if (clone && !HINTS.some((hint) => existsSync(hint))) {
    throw new SettingsError(
      `There is no archive here, and the clone ${clone.top} has no ${USUAL_REF}. Run "git fetch origin ci-logs:refs/remotes/${USUAL_REF}", or name a place with --archive ("." for the files here).`,
    )
  }
  const place = nearest ?? process.cwd()
  return { ...directorySnapshot(place), place }
}

async function localSnapshot(path: string): Promise<Snapshot> {
  const kind = kindOf(path)
  if (kind === 'folder') return directorySnapshot(resolve(path))
  if (!kind) {
    const hint = /^\w[\w.-]*\/[\w.-]+$/.test(path) ? ` For a branch, write ${path}#ci-logs.` : ''
    throw new SettingsError(`${path} does not exist.${hint}`)
  }
  const { zipSnapshot } = await import('../destinations/zip-snapshot.js')
  return zipSnapshot(path).catch((error: unknown) => {
    throw new SettingsError(`${path} is neither a directory nor a zip that can be read (${messageOf(error)}).`)
  })
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const found = statSync(path, { throwIfNoEntry: false })
    return found && (found.isDirectory() ? 'folder' : 'file')
  } catch (error) {
    throw new SettingsError(`${path} cannot be opened (${messageOf(error)}).`)
  }
}
