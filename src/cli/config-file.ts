import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Config } from '../config/config.js'
import { readTextFile } from '../config/text.js'
import { SettingsError } from '../base/errors.js'
import type { ColourChoice } from './colour.js'
import { createTerminal } from './terminal.js'

const ACTION_FILE = '.github/ci-archiver.yml'
/**
 * These are looked for in the current directory, and then at the top of the project. `config.yml` is looked for only in
 * the current directory, because at the top of a project it may well be another tool's.
 */
const PROJECT_FILES = ['tinuous.yaml', ACTION_FILE]
export const DEFAULT_CONFIG_FILES = [...PROJECT_FILES, 'config.yml']

/** The options that every command takes, before or after its name. */
export interface GlobalOptions {
  archive?: string
  config?: string
  env?: string
  logLevel?: number
  color?: ColourChoice
  /** From the variable CI_ARCHIVER_ARCHIVE. */
  defaultArchive?: string
}

/** The place that the user has named for the archive, if any. */
export const getNamedArchive = ({ archive, defaultArchive }: GlobalOptions): string | undefined =>
  archive ?? defaultArchive

/** A command may look for its config twice. */
const announcedFiles = new Set<string>()

/**
 * Loads the file that --config names. Without that option, it loads the first usual file in the current directory, or
 * else in `projectFolder`. If there is none, the config has only defaults.
 */
export async function loadConfig(namedFile: string | undefined, projectFolder?: string): Promise<Config> {
  // The parser is slow to load, and many commands need no config.
  const { parseConfig } = await import('../config/config.js')
  if (namedFile !== undefined) {
    const text = await readTextFile(namedFile)
    if (text === undefined) throw new SettingsError(`The config file ${namedFile} does not exist.`)
    return parseConfig(text, namedFile)
  }

  const projectFiles = projectFolder === undefined ? [] : PROJECT_FILES.map((name) => join(projectFolder, name))
  for (const path of [...DEFAULT_CONFIG_FILES, ...projectFiles]) {
    const text = await readTextFile(path)
    if (text === undefined) continue
    warnOfSecondConfig(path)
    return parseConfig(text, path)
  }
  return parseConfig('', 'config')
}

/** Where both files exist, the command and the action take different ones. */
function warnOfSecondConfig(path: string): void {
  const actionFile = path.replace(/tinuous\.yaml$/, ACTION_FILE)
  if (actionFile === path || announcedFiles.has(path) || !existsSync(actionFile)) return
  announcedFiles.add(path)
  createTerminal().warning(`Using ${path}, though the action uses ${actionFile}. Pass --config, or remove one of them.`)
}
