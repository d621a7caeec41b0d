import * as z from 'zod'
import type { Build, Source } from '../../model/build.js'
import { id, listOf, maybeText, maybeTime, optional } from '../replies.js'
import type { SourceContext } from '../service.js'

const releaseSchema = z.object({
  id,
  tag_name: z.string(),
  draft: optional(z.boolean()),
  prerelease: optional(z.boolean()),
  published_at: maybeTime,
  html_url: maybeText,
  assets: listOf(z.object({ id, name: z.string(), state: maybeText, digest: maybeText })),
})
type Release = z.infer<typeof releaseSchema>

export function releaseSource({ github, repo }: SourceContext): Source {
  const commitOf = async (tag: string): Promise<string | undefined> => (await github.commit(repo, `tags/${tag}`))?.sha

  function toBuild(release: Release, commit?: string): Build {
    const tag = release.tag_name
    const uploaded = release.assets.filter(({ state = 'uploaded' }) => state === 'uploaded')
    return {
      id: release.id,
      began: release.published_at ?? new Date(0),
      finished: true,
      status: 'published',
      excluded: release.draft === true || release.prerelease === true || uploaded.length === 0,
      facts: { type: 'release', tag, commit, url: release.html_url },
      parts: uploaded.map((asset) => asset.id),
      async describe(parts) {
        const tagged = await commitOf(tag)
        return {
          status: 'published',
          facts: { commit: tagged, buildCommit: tagged },
          assets: uploaded
            .filter((asset) => parts.includes(asset.id))
            .map((asset) => ({
              kind: 'release',
              key: asset.id,
              label: `the asset ${asset.name}`,
              part: asset.id,
              fields: { release_tag: tag },
              name: asset.name,
              async open() {
                // Unlike the browser's link, this route works for a private repository.
                const path = github.route(repo, '/releases/assets/{id}', { id: asset.id })
                const { body } = await github.open(path, { accept: 'application/octet-stream' })
                return { body, sha256: /^sha256:([\da-f]{64})$/.exec(asset.digest ?? '')?.[1] }
              },
            })),
        }
      },
    }
  }

  return {
    ci: 'github',
    name: 'github-releases',
    title: 'GitHub releases',
    releases: true,
    async list({ after, commit }) {
      const builds: Build[] = []
      // Every page is read: the order is by the tagged commit's date, which says nothing about publication.
      for await (const page of github.pages(github.route(repo, '/releases'), z.array(releaseSchema))) {
        for (const release of page.filter(({ published_at: published }) => published && published > after)) {
          builds.push(toBuild(release, commit && (await commitOf(release.tag_name))))
        }
      }
      return builds
    },
    get: async (release) =>
      toBuild(await github.json(github.route(repo, '/releases/{release}', { release }), releaseSchema)),
  }
}
