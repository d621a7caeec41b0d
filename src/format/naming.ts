import { percentEscape, safeArchivePath, safePath, withSuffix, type Naming } from '../paths/safe-names.js'
import type { Fields } from '../paths/template.js'
import type { Asset, AssetKind, Facts } from '../model/build.js'
import type { Feed, Run } from '../model/run.js'
import { commonStatus } from '../model/status.js'

const ALWAYS = [
  ...['year', 'month', 'day', 'hour', 'minute', 'second', 'timestamp', 'timestamp_local'],
  ...['ci', 'repo', 'type', 'commit', 'build_commit'],
]
const OF_BUILDS = [...ALWAYS, 'type_id', 'attempt', 'number', 'status', 'common_status']
export const COMMON_PLACEHOLDERS: Record<AssetKind, string[]> = { log: OF_BUILDS, artifact: OF_BUILDS, release: ALWAYS }

/** Free text, which is escaped as tinuous escapes it. */
const ESCAPED = new Set(['type_id', 'wf_name', 'job_env', 'job_name', 'step_name'])

/** One attempt, as far as its paths go. */
export interface Named {
  feed: Feed
  began: Date
  attempt: number
  status: string
  facts: Facts
}

export interface Location {
  path: string
  /** Where it was put before names had to be portable. Nearly always the same. */
  formerPath: string
  /** Whether the template holds the whole date. */
  isDated: boolean
  /** The folders at which the template has `//`. */
  boundaries: string[]
}

/** Where an asset belongs, before anything is known of what is there. */
export function locate(run: Run, named: Named, asset: Asset): Location {
  const { naming } = run.destination
  const template = named.feed.templates[asset.kind]
  if (!template) throw new Error(`${named.feed.source.title} offered ${asset.label}, which has no path`)
  const all = { ...fieldsOf(run.repo, named, String(asset.fields.status ?? named.status)), ...asset.fields }
  const fields: Fields = {}
  for (const name of template.uses) {
    // Secrets go before the escaping and slicing, which would hide them from the rules.
    const value = typeof all[name] === 'string' ? run.redactor.text(all[name]) : all[name]
    fields[name] = typeof value === 'string' && ESCAPED.has(name) ? escapeField(value) : value
  }
  const rendered = template.render(fields)
  const name = asset.name === undefined ? undefined : run.redactor.text(asset.name)
  const pathUnder = (rules: Naming): string => {
    const usual = safeArchivePath(rendered, rules)
    const isLater = named.attempt > 1 && asset.kind !== 'release' && !template.uses.has('attempt')
    const path = isLater ? withSuffix(usual, `.attempt-${named.attempt}`, !asset.folder && name === undefined) : usual
    return name === undefined ? path : `${path}/${safePath(name, rules)}`
  }
  const boundaries = Array.from(rendered.matchAll(/\/{2,}/g), ({ index }) =>
    safeArchivePath(rendered.slice(0, index), naming),
  )
  const isDated = ['year', 'month', 'day'].every((each) => template.uses.has(each))
  return { path: pathUnder(naming), formerPath: pathUnder(naming.formerly ?? naming), isDated, boundaries }
}

function fieldsOf(repo: string, { feed, began, attempt, facts }: Named, status: string): Fields {
  const [year, month, day, hour, minute, second] = began.toISOString().split(/\D/)
  const stamp = [year, month, day, 'T', hour, minute, second].join('')
  const typeIds = {
    cron: stamp,
    manual: stamp,
    pr: facts.pr,
    push: facts.branch ?? facts.tag,
    other: facts.event,
    release: facts.tag,
  }
  return {
    ...{ year, month, day, hour, minute, second },
    timestamp: { time: began, local: false },
    timestamp_local: { time: began, local: true },
    ci: feed.source.ci,
    repo,
    attempt,
    type: facts.type,
    type_id: typeIds[facts.type],
    commit: facts.commit,
    build_commit: facts.buildCommit,
    number: facts.number,
    status,
    common_status: commonStatus(status),
  }
}

function escapeField(text: string): string {
  // eslint-disable-next-line no-control-regex -- Python counts the separators 1c to 1f as white space
  return text.replace(/[\p{White_Space}\x1c-\x1f]/gu, ' ').replace(/[\0\\/<>:|"?*%]/g, percentEscape)
}
