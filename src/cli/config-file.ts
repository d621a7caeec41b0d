import { parseConfig, type Config } from '../config/config.js'
import { readTextFile } from '../config/text.js'
import { SettingsError } from '../base/errors.js'

export const USUAL_FILES = ['tinuous.yaml', '.github/ci-archiver.yml', 'config.yml']

/** The options that stand before the command. */
export interface GlobalOptions {
  config?: string
  env?: string
  logLevel?: number
}

/** With no file, the defaults. */
export async function loadConfig(named: string | undefined): Promise<Config> {
  for (const name of named === undefined ? USUAL_FILES : [named]) {
    const text = await readTextFile(name)
    if (text !== undefined) return parseConfig(text, name)
  }
  if (named !== undefined) throw new SettingsError(`The config file ${named} does not exist.`)
  return parseConfig('', 'config')
}
