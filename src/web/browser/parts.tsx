/** The small parts that several pages share. */

import type { ComponentChildren, JSX } from 'preact'
import { formatDuration } from '../../base/wording.js'
import type { BuildView, Outcome, Status } from '../api.js'
import type { DataState } from './data.js'

const SHORT_COMMIT_LENGTH = 7

/** Each is drawn inside a circle of 16 by 16. The shapes differ, so that colour is not the only sign. */
const STATUS_SHAPES: Record<Outcome, string> = {
  success: 'M4.8 8.2l2.2 2.2 4.2-4.6',
  failed: 'M5.5 5.5l5 5m0-5l-5 5',
  errored: 'M8 4.5v4m0 2.8v.2',
  incomplete: 'M5 8h6',
}

interface LoadedProps<Data> {
  state: DataState<Data>
  children: (data: Data) => ComponentChildren
  /** What is being waited for. */
  label?: string
  /** Leaves out the warnings, where another part of the page shows the same ones. */
  quiet?: boolean
}

/** Shows progress, an error, or the data. So a failure can never look like an empty list. */
export function Loaded<Data>({ state, children, label, quiet }: LoadedProps<Data>): JSX.Element {
  const { data, error, warnings } = state
  return (
    <>
      {!quiet && <Warnings messages={warnings} />}
      {error !== undefined && <ErrorMessage message={error} />}
      {error === undefined && (data === undefined ? <Waiting label={label} /> : children(data))}
    </>
  )
}

export function Waiting({ label = 'Reading the archive' }: { label?: string }): JSX.Element {
  return (
    <p class="waiting" role="status">
      <span class="spinner" />
      {label}…
    </p>
  )
}

export function ErrorMessage({ message }: { message: string }): JSX.Element {
  return (
    <p class="notice notice-error" role="alert">
      {message}
    </p>
  )
}

export function Warnings({ messages }: { messages: string[] }): JSX.Element {
  return (
    <>
      {messages.map((message) => (
        <p key={message} class="notice notice-warning">
          {message}
        </p>
      ))}
    </>
  )
}

export function Card({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="card">
      <h2>{title}</h2>
      {children}
    </section>
  )
}

export function StatusIcon({ status }: { status: Status | undefined }): JSX.Element {
  if (!status) return <span class="status-icon" />
  return (
    <svg class={`status-icon outcome-${status.outcome}`} viewBox="0 0 16 16" role="img" aria-label={status.word}>
      <title>{status.word}</title>
      <circle cx="8" cy="8" r="8" />
      <path d={STATUS_SHAPES[status.outcome]} />
    </svg>
  )
}

export function BuildLink({ build }: { build: BuildView }): JSX.Element {
  return <a href={`build?${build.address}`}>{build.name}</a>
}

export function Commit({ id }: { id: string | undefined }): JSX.Element | null {
  return id ? <code title={id}>{id.slice(0, SHORT_COMMIT_LENGTH)}</code> : null
}

export function Duration({ milliseconds }: { milliseconds: number | undefined }): JSX.Element {
  return <span class="duration">{milliseconds === undefined ? '' : formatDuration(milliseconds)}</span>
}

export const getDay = ({ time }: BuildView): string => time.slice(0, 'YYYY-MM-DD'.length)

export const hasFailed = (status: Status | undefined): boolean =>
  status?.outcome === 'failed' || status?.outcome === 'errored'
