import { EVENT_TYPES, type AssetKind } from '../model/build.js'
import { COMMON_STATUSES } from '../model/status.js'
import { ANY_NAME, type Shape } from '../paths/match.js'

/** What the services' paths look like, for reading them back. */

const from = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, at) => String(first + at).padStart(2, '0'))

const DIGITS: Shape = { whole: '\\d+', sign: '\\d' }
const COMMIT: Shape = { whole: '[\\da-f]{7,64}', sign: '[\\da-f]' }
const UUID: Shape = { whole: '[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}', sign: '[\\da-f-]' }
const WITH_SLASHES: Shape = { whole: '.+?', sign: '.' }

const COMMON: Record<string, Shape> = {
  year: from(2000, 2099),
  month: from(1, 12),
  day: from(1, 31),
  hour: from(0, 23),
  minute: from(0, 59),
  second: from(0, 59),
  type: EVENT_TYPES,
  commit: COMMIT,
  build_commit: COMMIT,
  status: { whole: '[a-z_]+(?:-unknown)?', sign: '[a-z_]' },
  common_status: COMMON_STATUSES,
  job_env: { whole: '[^/]*?', sign: '[^/]' },
  job_env_hash: COMMIT,
  release_tag: WITH_SLASHES,
  ...Object.fromEntries(
    ['attempt', 'number', 'run_id', 'pipeline_id', 'job', 'job_index', 'step', 'index'].map((name) => [name, DIGITS]),
  ),
}

const BY_SERVICE: Record<string, Record<string, Shape>> = {
  github: { wf_file: { whole: '[^/]+?\\.ya?ml', sign: '[^/]' } },
  appveyor: { job: { whole: '\\d*[a-z][a-z\\d]*', sign: '[a-z\\d]' } },
  circleci: { pipeline_id: UUID, wf_id: UUID, job_id: UUID },
}

/** For a path that fits nothing otherwise. Early releases of tinuous did not escape the slash in a branch's name. */
const LENIENT: Record<string, Shape> = {
  ...Object.fromEntries(['type_id', 'wf_name', 'job_name', 'step_name', 'job_env'].map((name) => [name, WITH_SLASHES])),
  ...Object.fromEntries(['wf_file', 'pipeline_id', 'wf_id', 'job_id', 'status'].map((name) => [name, ANY_NAME])),
}

export function shapeOf(name: string, ci: string, kind: AssetKind, lenient: boolean): Shape {
  if (name === 'ci') return [ci]
  if (name === 'type' && kind === 'release') return [kind]
  if (lenient && ci === 'appveyor' && name === 'job') return ANY_NAME
  return (lenient ? LENIENT[name] : undefined) ?? BY_SERVICE[ci]?.[name] ?? COMMON[name] ?? ANY_NAME
}

/** How an asset lies at its template's path. */
export interface Layout {
  /** The pattern for a file's path inside the template's folder. Without one, the template names the file. */
  rest?: string
  /** The part of that path that belongs to the asset's location. */
  named?: RegExp
}

export function layoutOf(ci: string, kind: AssetKind): Layout {
  if (kind === 'release') return { rest: '[^/]+', named: /.*/s }
  if (kind === 'log') return ci === 'github' ? { rest: '.+' } : {}
  if (ci === 'github') return { rest: '[^/]+/.+', named: /^[^/]+/ }
  return ci === 'gitlab' ? { rest: '.+' } : { rest: '.+', named: /.*/s }
}

/** The names in GitHub's zip of a run's logs. */
export const GITHUB_LOG_NAME = /^(?:[^/]+\/)?(?:-?\d+_.*|system)\.txt$/s

/** Whether a placeholder is the same for all files and attempts of a build. */
export function isOfBuild(name: string, ci: string): boolean {
  if (name.startsWith('wf_')) return ci === 'github'
  return !/^(?:job|step|index$|attempt$|status$|common_status$)/.test(name)
}
