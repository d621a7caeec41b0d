import type { components, paths } from '@octokit/openapi-types'
import type * as z from 'zod'

/** Binds our routes and the fields that we read to GitHub's own description, so that the type checker notices a drift. */

type Below<Path> = Path extends `/repos/{owner}/{repo}${infer Rest}` ? Rest : never
export type Route = Below<keyof paths>

type Field<Type, Name extends PropertyKey> = Name extends keyof Type ? NonNullable<Type[Name]> : never
type Get<R extends Route> = Field<Field<paths, `/repos/{owner}/{repo}${R}`>, 'get'>
type Given<R extends Route, Where extends string> = Field<Field<Get<R>, 'parameters'>, Where>
/** We hold ids as text. */
type Values<Type> = [Type] extends [never]
  ? unknown
  : { [Name in keyof Type]: Type[Name] | (number extends Type[Name] ? string : never) }

export type ParametersOf<R extends Route> = Values<Omit<Given<R, 'path'>, 'owner' | 'repo'>> & Values<Given<R, 'query'>>

export type SearchQuery = paths['/search/issues']['get']['parameters']['query']

export type Schemas = components['schemas']

export type ReplyOf<R extends Route> = Field<
  Field<Field<Field<Get<R>, 'responses'>, 200>, 'content'>,
  'application/json'
>

/** For `satisfies`: a shape that names only fields which the type has, or which its items have. */
export type FieldsOf<Type> =
  NonNullable<Type> extends (infer Item)[] ? FieldsOf<Item> : { [Name in keyof NonNullable<Type>]?: z.ZodType }
