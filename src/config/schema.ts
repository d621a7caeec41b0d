import * as z from 'zod'
import { EVENT_TYPES, type AssetKind } from '../model/build.js'
import { COMMON_STATUSES } from '../model/status.js'
import { messageOf } from '../base/errors.js'
import { compilePython } from '../regex/translate.js'
import type { Service } from '../sources/service.js'
import { SERVICES } from '../sources/services.js'
import { suggestion } from '../base/wording.js'
import { parseTime } from './times.js'
import { parseBoolean, parseChoice, parseNumber, parseRepo, parseSize } from './values.js'

/** The config's keys. They check a config, and the JSON Schema for editors is generated from them and their `meta`. */

export const PATH_KEYS = { log: 'logs', artifact: 'artifacts', release: 'releases' } as const
/** As tinuous 0.1 and 0.2 spelled them. */
export const OLD_PATH_KEYS = { log: 'path', artifact: 'artifacts_path', release: 'releases_path' } as const

/** YAML hands over every scalar as text, so that `010` or `no` in a name stays as typed. `shown` is for editors. */
function scalar<T>(read: (text: string) => T, shown: Record<string, unknown> = {}): z.ZodType<T> {
  return z
    .string()
    .meta(shown)
    .transform((text, context) => {
      try {
        return read(text)
      } catch (error) {
        context.addIssue(messageOf(error))
        return z.NEVER
      }
    })
}

/** A key with no value is the same as no key. */
function optional<T>(
  schema: z.ZodType<T>,
  description: string,
  deprecated?: true,
): z.ZodOptional<z.ZodType<T | undefined>> {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .meta({ description, deprecated })
    .optional()
}

function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const unknown = ({ code, keys }: { code: string; keys?: unknown }): string | undefined =>
    code === 'unrecognized_keys' && Array.isArray(keys) ? suggestion(String(keys[0]), Object.keys(shape)) : undefined
  return z.strictObject(shape, { error: unknown })
}

/** One value stands for a list of one. */
function list<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(item))
    .meta({ shortForms: [{ type: 'string' }] })
}

const choice = <T extends string>(known: readonly T[]): z.ZodType<T> =>
  scalar((text) => parseChoice(text, known), { enum: known })
const boolean = scalar(parseBoolean, { type: 'boolean' })
const days = scalar(parseNumber, { type: 'number', minimum: 0 })
const time = scalar(parseTime)
const pattern = scalar(compilePython)
const text = z.string().trim().min(1, 'must not be empty.')

const workflowsObject = mapping({
  include: optional(list(text), 'The workflows to keep. Default: all.'),
  exclude: optional(list(text), 'The workflows to leave out. This wins over include.'),
  regex: optional(boolean, 'Whether include and exclude are unanchored Python regular expressions.'),
})
export type Workflows = z.infer<typeof workflowsObject>
const workflows = z
  .preprocess(
    (value) => (typeof value === 'string' || Array.isArray(value) ? { include: value } : value),
    workflowsObject,
  )
  .meta({ shortForms: [{ type: ['string', 'array'], items: { type: 'string' } }] })

export interface ServiceBlock {
  paths?: Partial<Record<string, string>>
  workflows?: Workflows
  [option: string]: unknown
}

function serviceBlock({ options = {}, placeholders, workflowsBy }: Service): z.ZodType<ServiceBlock> {
  const kinds = Object.keys(placeholders) as AssetKind[]
  const paths = kinds.map(
    (kind) => [PATH_KEYS[kind], optional(text, `A path template for ${PATH_KEYS[kind]}.`)] as const,
  )
  const shape: Record<string, z.ZodType> = {
    paths: optional(mapping(Object.fromEntries(paths)), 'What to store, and where. Default: logs, by date.'),
  }
  for (const [name, { description, required }] of Object.entries(options)) {
    shape[name] = required ? text.meta({ description }) : optional(text, description)
  }
  if (workflowsBy) shape.workflows = optional(workflows, `Which workflows to keep, by ${workflowsBy}.`)
  for (const kind of kinds)
    shape[OLD_PATH_KEYS[kind]] = optional(text, `The old spelling of paths.${PATH_KEYS[kind]}.`, true)
  // Naming a service with nothing under it turns it on.
  return z.preprocess((value) => value ?? {}, mapping(shape)).meta({ shortForms: [{ type: 'null' }] })
}

export const configSchema = mapping({
  repo: optional(scalar(parseRepo), 'The GitHub repository, as OWNER/NAME.'),
  vars: optional(z.record(z.string(), z.string()), 'Your own placeholders for path templates.'),
  ci: optional(
    mapping(
      Object.fromEntries(
        SERVICES.map((service) => [
          service.name,
          serviceBlock(service).meta({ description: service.title }).optional(),
        ]),
      ),
    ),
    'The services to archive. Default: GitHub Actions.',
  ),
  since: optional(time, 'Only builds that began after this time.'),
  until: optional(time, 'Only builds that began at or before this time.'),
  'max-days-back': optional(days, 'Never look further back than this many days.'),
  'rerun-days': optional(days, 'How long finished builds are watched for re-runs. Default: 30.'),
  types: optional(list(choice(EVENT_TYPES)), 'The triggers to keep. Default: all.'),
  statuses: optional(list(choice(COMMON_STATUSES)), 'The common statuses to keep. Default: all.'),
  jobs: optional(
    choice(['failed', 'all']),
    'The GitHub runs whose jobs are recorded, at a request each. Default: failed.',
  ),
  'max-asset-size': optional(
    scalar(parseSize, { type: ['string', 'number'] }),
    'A log or artifact that unpacks to more is skipped. Default: 2 GB.',
  ),
  secrets: optional(z.record(z.string(), pattern), 'Python regular expressions to redact from logs, by name.'),
  'allow-secrets-regex': optional(pattern, 'A match in which this is found is not redacted.'),
  datalad: optional(
    mapping({
      enabled: optional(boolean, 'Whether a directory is kept as a DataLad dataset.'),
      cfg_proc: optional(text, 'The procedure to run on each new dataset.'),
    }),
    'DataLad settings, for directories.',
  ),
  max_days_back: optional(days, 'Another spelling of max-days-back.', true),
  allow_secrets_regex: optional(pattern, 'Another spelling of allow-secrets-regex.', true),
  path_prefix: optional(z.string(), 'The old spelling of vars.path_prefix.', true),
})

export type RawConfig = z.infer<typeof configSchema>
