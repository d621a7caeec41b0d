import { getErrorMessage, SettingsError } from '../base/errors.js'
import { parseRepo } from '../config/values.js'
import { parseBranch } from '../destinations/branch/name.js'

/** The forms of a place, for the help and for messages. */
export const PLACES = 'a path, OWNER/NAME#BRANCH, s3://BUCKET/PREFIX or az://CONTAINER/PREFIX'

const BUCKET_URL = /^(?:s3|az):\/\//i
/** `https://...` or `git@HOST:...`. A scheme needs two characters or more, so that `C://logs` is a path. */
const OTHER_URL = /^[a-z][\w+.-]+:\/\/|^git@[^/]+:/i
/** The parts of a URL that may hold a password or a signature: `user:password@` and the query. */
const URL_CREDENTIALS = /(?<=\/\/)[^/]*@|\?.*/g
/** The page of a repository or a branch on GitHub, or its address for git. */
const REPOSITORY_URL = /^(?:https?:\/\/[^/]+\/|git@[^/]+:)([\w.-]+\/[\w.-]+?)(?:\.git)?(?:\/tree\/([^#]+?))?\/?$/
/** `OWNER/NAME#BRANCH`. */
const REPO_AND_BRANCH = /^(\w[^/\\#]*\/[^/\\#]+)#(.*)$/s

/** Where an archive is. `text` is how the user wrote it. */
export type Place = { type: 'path' | 'bucket'; text: string } | BranchPlace

export interface BranchPlace {
  type: 'branch'
  text: string
  repo: string
  branch: string
}

/** Goes by the spelling alone, and never looks at the disk. A leading `./` makes anything a path. */
export function parsePlace(text: string): Place {
  if (BUCKET_URL.test(text)) return { type: 'bucket', text }
  if (text.trim() === '' || OTHER_URL.test(text)) {
    const url = text.replace(URL_CREDENTIALS, '')
    const [, repo, branch = 'ci-logs'] = REPOSITORY_URL.exec(url) ?? []
    const hint = repo ? ` Did you mean ${repo}#${branch}?` : ''
    throw new SettingsError(`"${url}" is not a place. Give ${PLACES}.${hint}`)
  }

  const [, repo, branch] = REPO_AND_BRANCH.exec(text) ?? []
  if (repo === undefined || branch === undefined) return { type: 'path', text }
  try {
    return { type: 'branch', text, repo: parseRepo(repo), branch: parseBranch(branch) }
  } catch (error) {
    throw new SettingsError(`"${text}" is not a place: ${getErrorMessage(error)} For a folder, start with ./`)
  }
}
