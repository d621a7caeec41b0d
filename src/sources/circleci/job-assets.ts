import { Readable } from 'node:stream'
import * as z from 'zod'
import type { Asset, Download } from '../../model/build.js'
import type { Api } from '../../http/api.js'
import { HttpError, ifGone } from '../../http/errors.js'
import { listOf, maybeText, optional, status } from '../replies.js'
import { allItems } from './paging.js'

const actionSchema = z.object({
  step: maybeText,
  index: z.number().catch(0),
  status,
  has_output: optional(z.boolean()),
  output_url: maybeText,
})
const detailSchema = z.object({ steps: listOf(z.object({ name: maybeText, actions: listOf(actionSchema) })) })
const artifactSchema = z.object({ path: z.string(), node_index: maybeText, url: z.url() })

export interface JobPlace {
  api: Api
  slug: string
  number: string
  common: Pick<Asset, 'part' | 'fields'>
}

/** A log for each step and parallel node. Only version 1.1 of the API has them. */
export async function logsOf({ api, slug, number, common }: JobPlace): Promise<Asset[]> {
  const path = `/v1.1/project/${slug}/${number}`
  const detail = await api.json(path, detailSchema).catch(ifGone)
  if (!detail) {
    const open = (): Promise<never> => Promise.reject(new HttpError('CircleCI answered 404 for the job', 404))
    return [{ ...common, kind: 'log', key: number, label: `the logs of job ${number}`, open }]
  }

  async function openLog(action: z.infer<typeof actionSchema>, stepAt: number, actionAt: number): Promise<Download> {
    if (action.has_output === false) return { body: Readable.from([]) }
    // This route gives the whole output, but is undocumented and can answer 404.
    const whole =
      action.step && (await api.open(`${path}/output/${action.step}/${action.index}?file=true`).catch(ifGone))
    if (whole) return whole
    // The documented link lasts only minutes, so it is asked for anew.
    const link = (await api.json(path, detailSchema)).steps[stepAt]?.actions[actionAt]?.output_url
    if (!link || !URL.canParse(link)) throw new HttpError('CircleCI has no output for it', 404)
    const pieces = await api.json(link, z.array(z.object({ message: z.string().catch('') })))
    return { body: Readable.from([Buffer.from(pieces.map(({ message }) => message).join(''))]) }
  }

  return detail.steps.flatMap((step, stepAt) =>
    step.actions.map((action, actionAt): Asset => ({
      kind: 'log',
      key: `${number}/${stepAt}/${actionAt}`,
      label: `the log of step ${action.step ?? stepAt} in job ${number}`,
      part: common.part,
      fields: { ...common.fields, step: action.step, step_name: step.name, index: action.index, status: action.status },
      open: () => openLog(action, stepAt, actionAt),
    })),
  )
}

export async function artifactsOf({ api, slug, number, common }: JobPlace): Promise<Asset[]> {
  const artifacts = await allItems(api, `/v2/project/${slug}/${number}/artifacts`, artifactSchema)
  return artifacts.map(({ path, node_index: node = '0', url }) => ({
    ...common,
    kind: 'artifact',
    key: `${number}/node-${node}/${path}`,
    label: `the artifact ${path}`,
    name: path,
    open: () => api.open(url),
  }))
}
