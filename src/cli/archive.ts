/**
 * Opens the archive that a command reads or writes. The code for remote archives and zips is slow to load, so it is
 * imported only when it is needed.
 */

import { existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { getErrorMessage, SettingsError } from '../base/errors.js'
import type { Config } from '../config/config.js'
import type { Clone } from '../destinations/branch/clone.js'
import type { CommitStyle } from '../destinations/branch/commit-style.js'
import { createDirectorySnapshot } from '../destinations/directory/snapshot.js'
import { INDEX_FOLDER, OWN_FOLDER, STATE_FOLDER, TINUOUS_STATE_FILES } from '../format/layout.js'
import type { Destination, Snapshot } from '../model/destination.js'
import { prepareForHttp } from '../setup/v8-flags.js'
import { getNamedArchive, loadConfig, type GlobalOptions } from './config-file.js'
import { parsePlace } from './place.js'
import type { RemoteAccess } from './remote-archive.js'
import { createTerminal } from './terminal.js'

const DEFAULT_REF = 'origin/ci-logs'
/** Only the top folder of an archive has any of these. */
const ARCHIVE_ROOT_ENTRIES = [INDEX_FOLDER, STATE_FOLDER, ...TINUOUS_STATE_FILES]
/** A git repository with one of these may be an archive that tinuous wrote, with its state file kept elsewhere. */
const TINUOUS_HINTS = ['tinuous.yaml', '.datalad']
const LOOKS_LIKE_OWNER_AND_NAME = /^\w[\w.-]*\/[\w.-]+$/

export interface Archive extends Snapshot {
  /** Names the archive in messages. */
  place: string
}

/** The place that a command is to read holds no archive. */
export class NoArchive extends SettingsError {}

interface WriteOptions extends RemoteAccess {
  /** Default: the config that the global options name. */
  config?: Config
}

/** Opens `place`, or else the one that the user has named, or else the default archive. */
export async function openArchiveToRead(options: GlobalOptions, place?: string): Promise<Archive> {
  if (place === undefined && options.archive === undefined) announceDefaultFromVariable(options)
  place ??= getNamedArchive(options)
  if (place === undefined) return openDefaultArchive()

  const parsed = parsePlace(place)
  createTerminal().waitingFor(`Reading ${place}`)
  if (parsed.type === 'path') return { ...(await openLocalSnapshot(place)), place }
  prepareForHttp()
  const { openRemoteSnapshot } = await import('./remote-archive.js')
  return { ...(await openRemoteSnapshot(parsed, options)), place }
}

function announceDefaultFromVariable({ defaultArchive }: GlobalOptions): void {
  if (defaultArchive === undefined) return
  const nearest = findNearestArchive()
  if (nearest === undefined || nearest === resolve(defaultArchive)) return
  createTerminal().info(`Reading ${defaultArchive}, as CI_ARCHIVER_ARCHIVE says, and not the archive in ${nearest}.`)
}

/** Opens an archive to read, and refuses one that has no index. */
export async function openIndexedArchive(options: GlobalOptions): Promise<Archive> {
  const archive = await openArchiveToRead(options)
  await requireIndex(archive)
  return archive
}

export async function requireIndex(archive: Archive): Promise<void> {
  if (await archive.kind(INDEX_FOLDER)) return
  throw new NoArchive(
    `There is no ${INDEX_FOLDER} in ${archive.place}. Name an archive with --archive, or run "ci-archiver index" if tinuous wrote this one.`,
  )
}

/** Opens `place`, or else the one that the user has named, or else the nearest archive, or else the current directory. */
export async function openArchiveToWrite(
  options: GlobalOptions & CommitStyle,
  place = getNamedArchive(options) ?? findNearestArchive() ?? '.',
  { config, dryRun = false, ...access }: WriteOptions = {},
): Promise<Destination> {
  const parsed = parsePlace(place)
  if (parsed.type !== 'branch' && (options.commitMessage ?? options.commitAuthor)) {
    throw new SettingsError(`--commit-message and --commit-author go only with a branch, and ${place} is none.`)
  }
  if (parsed.type !== 'path') {
    prepareForHttp()
    const { openRemoteDestination } = await import('./remote-archive.js')
    return openRemoteDestination(parsed, options, { ...access, dryRun })
  }

  const kind = getPathKind(place)
  const wouldBeNewZip = kind === undefined && /\.zip$/i.test(place)
  if (kind === 'file' || wouldBeNewZip) {
    throw new SettingsError(`${place} is not a directory. A zip can be read, but not written to.`)
  }
  const { openDirectory } = await import('../setup/directory.js')
  return openDirectory(resolve(place), config ?? (await loadConfig(options.config)), dryRun, process.env)
}

/** Finds the top of the archive that a folder is in, if it is in one. */
export function findNearestArchive(folder = process.cwd()): string | undefined {
  return findFolderWith(ARCHIVE_ROOT_ENTRIES, folder)
}

/** git is not asked, because it refuses a clone that another user owns, as is usual in a container. */
export function findTopOfClone(folder = process.cwd()): string | undefined {
  return findFolderWith(['.git'], folder)
}

/** Finds the nearest folder, from this one upwards, that has any of these entries. */
function findFolderWith(entries: string[], folder: string): string | undefined {
  if (entries.some((entry) => existsSync(join(folder, entry)))) return folder
  const parent = dirname(folder)
  return parent === folder ? undefined : findFolderWith(entries, parent)
}

/**
 * Opens the first of:
 *
 * 1. the archive that the current directory is in;
 * 2. in a git clone, `origin/ci-logs`;
 * 3. the current directory, unless it is in a clone with no sign of tinuous, and so probably holds source code.
 */
async function openDefaultArchive(): Promise<Archive> {
  const nearest = findNearestArchive()
  createTerminal().waitingFor('Reading the archive')
  if (nearest !== undefined) {
    await announceOtherArchive(nearest)
    return { ...createDirectorySnapshot(nearest), place: nearest }
  }

  const currentFolder = process.cwd()
  const clone = await findCloneAround(currentFolder)
  if (clone) {
    const branch = await clone.snapshot(`refs/remotes/${DEFAULT_REF}`)
    if (branch) return { ...branch, place: DEFAULT_REF }
    if (!TINUOUS_HINTS.some((hint) => existsSync(hint))) {
      throw new NoArchive(
        `There is no archive here, and the clone ${clone.top} has no ${DEFAULT_REF}. Run "git fetch origin ci-logs:refs/remotes/${DEFAULT_REF}", or name a place with --archive ("." for the files here).`,
      )
    }
  }
  return { ...createDirectorySnapshot(currentFolder), place: currentFolder }
}

/** A `fetch` in a project's clone leaves a small archive there, which would hide the project's real one. */
async function announceOtherArchive(folder: string): Promise<void> {
  if (!findTopOfClone(folder)) return
  // This is only a hint, so a clone that git refuses to read must not stop the command.
  const clone = await findCloneAround(folder).catch(() => undefined)
  if (!(await clone?.snapshot(`refs/remotes/${DEFAULT_REF}`)) || (await clone?.isCommitted(OWN_FOLDER))) return
  createTerminal().info(`Reading the archive in ${folder}. For the clone's own, pass --archive ${DEFAULT_REF}.`)
}

async function findCloneAround(folder: string): Promise<Clone | undefined> {
  const { findClone } = await import('../destinations/branch/clone.js')
  return findClone(folder, process.env)
}

/** A place such as `origin/ci-logs` that is no path means that branch in the current clone. */
async function openRefInClone(ref: string): Promise<Snapshot | undefined> {
  const clone = LOOKS_LIKE_OWNER_AND_NAME.test(ref) ? await findCloneAround(process.cwd()) : undefined
  return clone?.snapshot(`refs/remotes/${ref}`)
}

async function openLocalSnapshot(path: string): Promise<Snapshot> {
  const kind = getPathKind(path)
  if (kind === undefined) {
    const branch = await openRefInClone(path)
    if (branch) return branch
    const hint = LOOKS_LIKE_OWNER_AND_NAME.test(path) ? ` For a branch, write ${path}#ci-logs.` : ''
    throw new SettingsError(`${path} does not exist.${hint}`)
  }
  if (kind === 'folder') return createDirectorySnapshot(resolve(path))

  const { openZipSnapshot } = await import('../destinations/zip-snapshot.js')
  return openZipSnapshot(path).catch((error: unknown) => {
    throw new SettingsError(`${path} is neither a directory nor a zip that can be read (${getErrorMessage(error)}).`)
  })
}

function getPathKind(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats) return undefined
    return stats.isDirectory() ? 'folder' : 'file'
  } catch (error) {
    throw new SettingsError(`${path} cannot be opened (${getErrorMessage(error)}).`)
  }
}
