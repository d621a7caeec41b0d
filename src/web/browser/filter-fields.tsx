/** The commands' filters, as the fields of a form. Each field starts with its value in the page's address. */

import type { JSX } from 'preact'
import type { ArchiveView } from '../api.js'
import { getParameter } from './data.js'

const SERVICES = ['github', 'travis', 'appveyor', 'circleci', 'gitlab']
const STATUSES = ['success', 'failed', 'errored', 'incomplete']
const FILTER_NAMES = ['repo', 'status', 'workflow', 'branch', 'pr', 'commit', 'ci', 'from', 'to']

export const hasFilters = (): boolean => FILTER_NAMES.some((name) => getParameter(name) !== '')

export function FilterFields({ archive }: { archive: ArchiveView }): JSX.Element {
  return (
    <>
      <RepoField archive={archive} />
      <Choice name="status" label="Status" choices={STATUSES} />
      <Field name="workflow" label="Workflow" />
      <Field name="branch" label="Branch or tag" />
      <Field name="pr" label="Pull request" />
      <Field name="commit" label="Commit" />
      <Choice name="ci" label="Service" choices={SERVICES} />
      <Field name="from" label="From" type="date" />
      <Field name="to" label="To" type="date" />
    </>
  )
}

export function RepoField({ archive: { repos } }: { archive: ArchiveView }): JSX.Element | null {
  return repos.length > 1 ? <Choice name="repo" label="Repository" choices={repos} /> : null
}

interface FieldProps {
  name: string
  label: string
  type?: 'date'
  fallback?: string
}

export function Field({ name, label, type, fallback }: FieldProps): JSX.Element {
  const value = getParameter(name) || fallback
  return (
    <label class="field">
      {label}
      {type ? <input name={name} type={type} defaultValue={value} /> : <input name={name} defaultValue={value} />}
    </label>
  )
}

function Choice({ name, label, choices }: { name: string; label: string; choices: string[] }): JSX.Element {
  const current = getParameter(name)
  // The address may have a value that the list lacks, such as a service's own word for a status.
  const offered = [...new Set(['', ...choices, current])]
  return (
    <label class="field">
      {label}
      <select name={name}>
        {offered.map((choice) => (
          <option key={choice} value={choice} selected={choice === current}>
            {choice || 'any'}
          </option>
        ))}
      </select>
    </label>
  )
}
