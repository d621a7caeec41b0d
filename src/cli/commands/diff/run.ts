import { existsSync } from 'node:fs'
import { SettingsError } from '../../../base/errors.js'
import { compareLogs } from '../../../compare/compare.js'
import type { GlobalOptions } from '../../config-file.js'
import { EXIT_STATUS } from '../../exit-status.js'
import { describeReadError, isLogFile, openLogFile, refuseArchiveOptions } from '../../log-files.js'
import { print, printJson } from '../../terminal.js'
import type { DiffOptions } from './archived.js'
import { formatComparison, toJsonComparison } from './output.js'

/** Compares two files, or else a build of the archive with an earlier one. */
export async function runDiff(names: string[], options: DiffOptions, globalOptions: GlobalOptions): Promise<number> {
  const [first, second] = names
  if (names.length > 2) throw new SettingsError('diff takes one build, or two log files.')
  if (first !== undefined && second !== undefined) return compareFiles(first, second, options, globalOptions)
  if (first !== undefined && isLogFile(first, globalOptions)) {
    throw new SettingsError(`${first} is a file, so give a second one. For its build, add a line, as in ${first}:1.`)
  }
  // The code that reads records is slow to load, and two files do not need it.
  const { compareArchived } = await import('./archived.js')
  return compareArchived(first, options, globalOptions)
}

async function compareFiles(
  oldPath: string,
  newPath: string,
  { json, ...archiveOptions }: DiffOptions,
  globalOptions: GlobalOptions,
): Promise<number> {
  if (![oldPath, newPath].some((path) => path === '-' || existsSync(path))) {
    throw new SettingsError(`Neither is a file. To compare two builds, write: diff ${newPath} --against ${oldPath}`)
  }
  refuseArchiveOptions(archiveOptions, globalOptions)
  const comparison = await compareLogs(
    () => readLogFile(oldPath),
    () => readLogFile(newPath),
  )
  if (json) await printJson({ before: { path: oldPath }, after: { path: newPath }, ...toJsonComparison(comparison) })
  else await print(formatComparison(comparison))
  return EXIT_STATUS.ok
}

async function* readLogFile(path: string): AsyncGenerator<Buffer> {
  try {
    yield* openLogFile(path)
  } catch (error) {
    throw new Error(describeReadError(path, error), { cause: error })
  }
}
