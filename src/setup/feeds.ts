import type { Source } from '../model/build.js'
import type { Feed, Selection } from '../model/run.js'
import { defaultTemplates, type Config } from '../config/config.js'
import { SettingsError } from '../base/errors.js'
import { isGone } from '../http/errors.js'
import type { Network } from './network.js'

export interface FeedSettings {
  repo: string
  /** Whether default paths start with the repository's name. */
  underRepo: boolean
  /** The file of the workflow that runs the archiver, if that is the same repository's. */
  ownWorkflow?: string
  /** Throws if a source's builds must not go to the destination. It runs beside the listing. */
  guard?: (source: Source) => Promise<void>
}

export function feedsOf(
  config: Config,
  network: Network,
  { repo, underRepo, ownWorkflow, guard }: FeedSettings,
): Feed[] {
  return config.services.flatMap(({ service, options, wantsWorkflow, namesWorkflows, ...given }) => {
    const templates = given.templates ?? defaultTemplates(service, underRepo)
    if (Object.keys(templates).length === 0) return []
    const sources = service.sources({
      api: network.api(service),
      github: network.github,
      repo,
      options,
      wants: (kind) => kind in templates,
      wantsWorkflow,
      ownWorkflow: namesWorkflows ? undefined : ownWorkflow,
    })
    const names = ['repo', ...Object.keys(service.options ?? {}).map((option) => `ci.${service.name}.${option}`)].join(
      ', ',
    )
    const advise = (error: unknown): never => {
      if (!isGone(error)) throw error
      throw new Error(
        `${error.message}. Check ${names}, and that the token (${network.originOf(service)}) can see the project.`,
      )
    }
    return sources.map((source) => ({
      templates,
      source: {
        ...source,
        list: async (window) => (await Promise.all([source.list(window), guard?.(source)]).catch(advise))[0],
      },
    }))
  })
}

export interface Overrides {
  since?: Date
  until?: Date
  /** A commit id, or a name that GitHub can resolve to one. */
  commit?: string
}

export async function selectionOf(
  config: Config,
  { since, until, commit }: Overrides,
  network: Network,
  repo: string,
): Promise<Selection> {
  const selection = {
    ...config.selection,
    sinceOverride: since,
    until: until ?? (commit ? undefined : config.selection.until),
  }
  if (since && selection.until && selection.until < since)
    throw new SettingsError('until is earlier than since, so nothing would be stored.')
  if (!commit) return selection
  const isFullId = /^[\da-f]{40}$/i.test(commit)
  // A full id needs no answer: GitHub may have forgotten the commit, or never have had the repository.
  const found = await network.github.commit(repo, commit).catch((error: unknown) => {
    if (!isFullId) throw error
  })
  if (!found && !isFullId) throw new SettingsError(`"${commit}" is no commit, branch or tag of ${repo}.`)
  return { ...selection, commit: { sha: found?.sha ?? commit.toLowerCase(), made: found?.commit?.committer?.date } }
}
