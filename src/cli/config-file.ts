import { join } from 'node:path'
import type { Config } from '../config/config.js'
import { readTextFile } from '../config/text.js'
import { SettingsError } from '../base/errors.js'

const OWN_FILES = ['tinuous.yaml', '.github/ci-archiver.yml']
export const USUAL_FILES = [...OWN_FILES, 'config.yml']

/** The options that every command takes, before or after its name. */
export interface GlobalOptions {
  archive?: string
  config?: string
  env?: string
  logLevel?: number
}

/** With no file, the defaults. `top` is a project's folder to look in when the current one has none. */
export async function loadConfig(named: string | undefined, top?: string): Promise<Config> {
  const { parseConfig } = await import('../config/config.js')
  const usual = [...USUAL_FILES, ...(top === undefined ? [] : OWN_FILES.map((name) => join(top, name)))]
  for (const name of named === undefined ? usual : [named]) {
    const text = await readTextFile(name)
    if (text !== undefined) return parseConfig(text, name)
  }
  if (named !== undefined) throw new SettingsError(`The config file ${named} does not exist.`)
  return parseConfig('', 'config')
}
