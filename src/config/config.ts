import type { AssetKind } from '../model/build.js'
import type { Feed, Selection } from '../model/run.js'
import { COMMON_PLACEHOLDERS } from '../format/naming.js'
import { compileTemplate } from '../paths/template.js'
import type { ConfigPatterns } from '../redact/config-patterns.js'
import { withinTime } from '../regex/time-limit.js'
import { compilePython } from '../regex/translate.js'
import type { Service } from '../sources/service.js'
import { SERVICES } from '../sources/services.js'
import { SECOND } from '../base/time.js'
import { readDocument, type ConfigDocument, type KeyPath } from './document.js'
import { OLD_PATH_KEYS, PATH_KEYS, type ServiceBlock, type Workflows } from './schema.js'

export interface Config {
  repo?: string
  services: ServiceConfig[]
  selection: Selection
  /** Whether the jobs of GitHub runs that succeeded are recorded too. */
  allJobs: boolean
  maxAssetSize: number
  patterns: ConfigPatterns
  /** Present when enabled. */
  datalad?: { procedure?: string }
}

export interface ServiceConfig {
  service: Service
  options: Partial<Record<string, string>>
  /** Absent when the config gives no path, and logs go to the default one. */
  templates?: Feed['templates']
  wantsWorkflow: (name: string) => boolean
  /** Whether it lists the workflows to keep. */
  namesWorkflows: boolean
  /** Its options and workflows, as text that changes when they do. */
  filters: string
}

/** Throws a `SettingsError` with the file, line and cause. An empty text gives the defaults. */
export function parseConfig(text: string, name: string): Config {
  const document = readDocument(text, name)
  const { raw } = document
  const blocks = raw.ci && Object.keys(raw.ci).length > 0 ? raw.ci : { github: {} }
  document.at(['until'], () => {
    if (raw.since && raw.until && raw.until < raw.since)
      throw new Error('it is earlier than since, so nothing would be stored.')
  })
  return {
    repo: raw.repo,
    services: SERVICES.flatMap((service) => {
      const block = blocks[service.name]
      return block ? [serviceConfig(document, service, block)] : []
    }),
    selection: {
      since: raw.since,
      until: raw.until,
      maxDaysBack: raw['max-days-back'] ?? raw.max_days_back,
      rerunDays: raw['rerun-days'] ?? 30,
      types: raw.types,
      statuses: raw.statuses,
    },
    allJobs: raw.jobs === 'all',
    maxAssetSize: raw['max-asset-size'] ?? 2e9,
    patterns: { secrets: raw.secrets ?? {}, allow: raw['allow-secrets-regex'] ?? raw.allow_secrets_regex },
    datalad: raw.datalad?.enabled ? { procedure: raw.datalad.cfg_proc } : undefined,
  }
}

export function defaultTemplates({ defaultPath, placeholders }: Service, underRepo: boolean): Feed['templates'] {
  const source = `${underRepo ? '{repo}/' : ''}{year}/{month}/{day}/{ci}/${defaultPath}`
  return {
    log: compileTemplate(source, { placeholders: [...COMMON_PLACEHOLDERS.log, ...(placeholders.log ?? [])], vars: {} }),
  }
}

function serviceConfig(document: ConfigDocument, service: Service, block: ServiceBlock): ServiceConfig {
  const { vars, path_prefix: prefix } = document.raw
  const key = ['ci', service.name]
  const templates: Feed['templates'] = {}
  for (const [kind, own] of Object.entries(service.placeholders) as [AssetKind, string[]][]) {
    const [current, old] = [block.paths?.[PATH_KEYS[kind]], block[OLD_PATH_KEYS[kind]] as string | undefined]
    const source = current ?? old
    if (source === undefined) continue
    templates[kind] = document.at(old ? [...key, OLD_PATH_KEYS[kind]] : [...key, 'paths', PATH_KEYS[kind]], () => {
      if (current && old) throw new Error(`it is the old spelling of paths.${PATH_KEYS[kind]}. Keep one of the two.`)
      return compileTemplate(source, {
        placeholders: [...COMMON_PLACEHOLDERS[kind], ...own],
        vars: { ...(prefix === undefined ? {} : { path_prefix: prefix }), ...vars },
        aliases: old ? oldPlaceholders(kind) : {},
      })
    })
  }
  const options = Object.fromEntries(
    Object.keys(service.options ?? {}).map((name) => [name, block[name] as string | undefined]),
  )
  const { include, exclude, regex } = block.workflows ?? {}
  return {
    service,
    options,
    filters: JSON.stringify([options, include?.toSorted(), exclude?.toSorted(), regex ?? false]),
    templates: block.paths || Object.keys(templates).length > 0 ? templates : undefined,
    wantsWorkflow: workflowFilter(document, [...key, 'workflows'], block.workflows ?? {}),
    namesWorkflows: block.workflows?.include !== undefined,
  }
}

/** What placeholders meant before tinuous 0.3. */
function oldPlaceholders(kind: AssetKind): Record<string, string> {
  return {
    commit: '{build_commit}',
    abbrev_commit: '{build_commit[:7]}',
    ...(kind === 'release' ? { type_id: '{release_tag}' } : {}),
  }
}

function workflowFilter(document: ConfigDocument, key: KeyPath, workflows: Workflows): (name: string) => boolean {
  const matcher = (list: 'include' | 'exclude'): ((name: string) => boolean) | undefined => {
    const tests = workflows[list]?.map((entry, at): ((name: string) => boolean) => {
      if (!workflows.regex) return (name) => name === entry
      const { regex } = document.at([...key, list, at], () => compilePython(entry))
      return (name) => {
        const found = withinTime(3 * SECOND, () => name.search(regex) >= 0)
        if (found === undefined) throw new Error(`the workflows pattern "${entry}" ran away and was stopped`)
        return found
      }
    })
    return tests && ((name) => tests.some((test) => test(name)))
  }
  const [included, excluded] = [matcher('include'), matcher('exclude')]
  const verdicts = new Map<string, boolean>()
  return (name) => {
    const verdict = verdicts.get(name) ?? ((included?.(name) ?? true) && !excluded?.(name))
    verdicts.set(name, verdict)
    return verdict
  }
}
