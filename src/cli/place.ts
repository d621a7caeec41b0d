import { messageOf, SettingsError } from '../base/errors.js'
import { parseRepo } from '../config/values.js'
import { parseBranch } from '../destinations/branch/name.js'

export const PLACES = 'a path, OWNER/NAME#BRANCH, s3://BUCKET/PREFIX or az://CONTAINER/PREFIX'

/** Where an archive is. `text` is how the user wrote it. */
export type Place = { text: string } & ({ type: 'path' | 'bucket' } | { type: 'branch'; repo: string; branch: string })

/** Goes by the spelling alone, so `./` makes anything a path. */
export function parsePlace(text: string): Place {
  if (/^(?:s3|az):\/\//i.test(text)) return { type: 'bucket', text }
  if (text.trim() === '' || /^[a-z][\w+.-]+:\/\/|^git@[^/]+:/i.test(text)) {
    // An address may hold a password or a signature.
    throw new SettingsError(`"${text.replace(/(?<=\/\/)[^/]*@|\?.*/g, '')}" is not a place. Give ${PLACES}.`)
  }
  const [, repo, branch] = /^(\w[^/\\#]*\/[^/\\#]+)#(.*)$/s.exec(text) ?? []
  if (repo === undefined || branch === undefined) return { type: 'path', text }
  try {
    return { type: 'branch', text, repo: parseRepo(repo), branch: parseBranch(branch) }
  } catch (error) {
    throw new SettingsError(`"${text}" is not a place: ${messageOf(error)} For a folder, start with ./`)
  }
}
