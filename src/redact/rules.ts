import { privateKey } from './private-keys.js'
import { looksRandom } from './randomness.js'
import { marked, token, type Rule } from './rule.js'
import { secretVariable } from './secret-variables.js'

const random = (secret: string): boolean => looksRandom(secret)

/** Not the word from a manual, and not a password that the user name beside it gives away. */
const realPassword = (secret: string, { user }: { user?: string }): boolean =>
  secret !== user && !/^(?:pass(?:w(?:or)?d)?|pwd|secret|token|x-oauth-basic|true|false|null)$/i.test(secret)

/** A password as one argument of a command, quoted or not, after any of `options`. */
const argument = (command: RegExp, options: RegExp): RegExp =>
  new RegExp(
    String.raw`${command.source}(?:[ \t][^\n\r|;&]{0,300}?)?[ \t](?:${options.source})["']?` +
      String.raw`(?<secret>(?<=")[^"\n\r]{3,2048}(?=")|(?<=')[^'\n\r]{3,2048}(?=')|(?!-)[^\0- "'\\]{3,8192})`,
  )

/**
 * Where two rules match one secret, the earlier names it. Every repeat has an upper bound, which keeps a scan linear
 * and a match inside the margin that windows share.
 */
// prettier-ignore
export const RULES: Rule[] = [
  // Code hosts and CI
  token('github-token', 'ghp_ gho_ ghu_ ghs_ ghr_', /\d{1,12}_eyJ[\w.-]{30,4096}|[A-Za-z\d]{36,255}/),
  token('github-fine-grained-token', 'github_pat_', /[A-Za-z\d]{22}_\w{40,255}/),
  token('gitlab-token', 'glpat- gldt- glrt- glcbt- glptt- glft- glimt- glagent- gloas- glsoat- glffct-', /[\w-]{20,300}(?:\.[a-z\d]{2}\.?[a-z\d]{7,9})?/),
  token('gitlab-runner-registration', 'GR1348941', /[\w-]{20,64}/),
  token('bitbucket-password', 'ATBB', /[A-Za-z\d]{32}[\w=-]{0,32}/, 'weak'),
  token('atlassian-token', 'ATATT3 ATCTT3', /[\w=-]{100,400}/),
  token('circleci-token', 'CCIPAT_ CCIPRJ_', /[A-Za-z\d]{20,24}_[A-Za-z\d]{40}/),
  token('buildkite-token', 'bkua_ bkaa_ bkct_', /[A-Za-z\d]{40,128}/),
  token('sonar-token', 'sqp_ squ_ sqa_', /[\da-f]{40}/),
  token('sourcegraph-token', 'sgp_', /(?:[\da-f]{16}_|local_)?[\da-f]{40}/),
  token('pulumi-token', 'pul-', /[\da-f]{40}/),
  marked('terraform-cloud-token', '.atlasv1.', /(?<=(?<head>[a-z\d]{14}).{9})(?<secret>[\w=-]{60,128})/),
  marked('azure-devops-token', 'JQQJ99', /(?<=(?<head>[a-z\d]{52}).{6})(?<secret>[a-z\d]{26})/),

  // Package registries
  token('npm-token', 'npm_', /[A-Za-z\d]{36,64}/),
  token('pypi-token', 'pypi-AgE', /[\w-]{50,2048}/),
  token('rubygems-key', 'rubygems_', /[\da-f]{48}/),
  token('nuget-key', 'oy2', /[a-z\d]{43}(?![A-Za-z\d])/),
  token('crates-io-token', 'cio', /[A-Za-z\d]{32}(?![A-Za-z\d])/, 'weak'),
  token('docker-hub-token', 'dckr_pat_ dckr_oat_', /[\w-]{24,64}/),
  token('clojars-token', 'CLOJARS_', /[a-z\d]{60}/),
  token('artifactory-token', 'AKCp cmVmdGtu', /[A-Za-z\d]{56,100}/, 'weak'),
  marked('docker-config-auth', '"auth', /\\{0,3}": ?\\{0,3}"(?<secret>[a-z\d+/]{12,8192}={0,2})\\{0,3}"/, (secret) => /^[ -~]+:[ -~]+\n?$/.test(Buffer.from(secret, 'base64').toString())),

  // Clouds and hosting
  token('aws-access-key-id', 'AKIA ASIA ABIA ACCA', /[A-Z\d]{16}(?![A-Za-z\d+/])/),
  token('aws-session-token', 'IQoJb3JpZ2lu FwoGZXIvYXdz FQoGZXIvYXdz', /[A-Za-z\d+/%=]{80,8192}/),
  token('aws-bedrock-key', 'ABSK', /[A-Za-z\d+/]{100,300}={0,2}/, 'weak'),
  token('google-api-key', 'AIza', /[\w-]{35}(?![A-Za-z\d])/),
  token('google-oauth-token', 'ya29.', /(?:[a-z]\.)?[\w-]{30,4096}/),
  token('google-refresh-token', '1//0', /[\w-]{40,512}/, 'weak'),
  token('google-client-secret', 'GOCSPX-', /[\w-]{28,64}/),
  marked('azure-storage-key', 'AccountKey= SharedAccessKey=', /(?<secret>[a-z\d+/]{40,100}={0,2})/),
  marked('azure-client-secret', '7Q~ 8Q~', /(?<=(?<head>[\w~.-]{3}).{3})(?<secret>[\w~.-]{31,34})(?![\w~])/, random),
  token('alibaba-access-key', 'LTAI', /[A-Za-z\d]{12,20}(?![A-Za-z\d+/])/, 'weak'),
  token('digitalocean-token', 'dop_v1_ doo_v1_ dor_v1_', /[\da-f]{64}/),
  token('heroku-key', 'HRKU-', /[\w-]{36,80}/),
  token('netlify-token', 'nfp_ nfc_ nfo_', /[A-Za-z\d]{36,64}/),
  token('vercel-token', 'vcp_ vci_ vca_ vcr_ vck_', /[A-Za-z\d]{24,80}/, 'weak'),
  token('fly-token', 'fo1_ fm1r_ fm1a_ fm2_', /[\w+/-]{43,4096}={0,2}/, 'weak'),
  token('vault-token', 'hvs. hvb. hvr.', /[\w-]{24,1024}/, 'weak'),
  token('doppler-token', 'dp.pt. dp.st. dp.sa. dp.ct.', /(?:[\w-]{2,35}\.)?[A-Za-z\d]{40,48}/),
  token('1password-token', 'ops_eyJ', /[\w+/-]{100,4096}={0,2}/),
  token('tailscale-key', 'tskey-', /[a-z]{3,8}-[A-Za-z\d]{8,24}-[A-Za-z\d]{20,64}/),
  token('databricks-token', 'dapi', /[\da-f]{32}(?:-\d)?(?![A-Za-z\d])/),
  token('render-key', 'rnd_', /[A-Za-z\d]{28,32}(?!\w)/, 'weak'),
  token('dropbox-token', 'sl.', /(?:u\.)?[\w-]{130,2048}/, 'weak'),
  token('supabase-token', 'sbp_ sb_secret_', /[\w-]{30,64}/, 'weak'),
  token('planetscale-token', 'pscale_tkn_ pscale_pw_ pscale_oauth_', /[\w=.-]{32,64}/),
  token('age-key', 'AGE-SECRET-KEY-1', /[A-Z\d]{58}/),

  // Chat
  token('slack-token', 'xoxb- xoxp- xoxa- xoxr- xoxs- xoxc- xoxe- xapp-', /\d{1,16}-[A-Za-z\d-]{16,255}/),
  marked('slack-webhook', 'hooks.slack.com', /\\?\/(?:services|workflows|triggers)\\?\/(?<secret>[a-z\d]{8,14}\\?\/[a-z\d/\\]{20,120}[a-z\d])/, (secret) => random(secret.slice(-20))),
  marked('discord-webhook', 'discord.com discordapp.com', /\/api\/(?:v\d+\/)?webhooks\/\d{15,22}\/(?<secret>[\w-]{40,100})/),
  marked('discord-bot-token', 'MTA MTE MTI MTM MTQ', /(?<![\w-].{3})(?<=(?<head>.{3}))(?<secret>[a-z\d]{21,23}\.[\w-]{6}\.[\w-]{27,64})/, random),
  token('facebook-token', 'EAA', /[A-Za-z\d]{90,512}(?![A-Za-z\d+/=])(?<![+/][A-Za-z\d]{90,520})/, 'weak'),
  marked('teams-webhook', '/IncomingWebhook/', /(?<secret>[\da-f]{32}\/[\w/-]{36,120})/),
  marked('telegram-bot-token', ':AA', /(?<=(?<!\d)(?<head>\d{8,10}).{3})(?<secret>[\w-]{32,34})(?![\w-])/),

  // Payment and commerce
  token('stripe-key', 'sk_live_ rk_live_ sk_test_ rk_test_', /[A-Za-z\d]{20,255}/),
  token('stripe-webhook-secret', 'whsec_', /[A-Za-z\d+/]{24,128}={0,2}/),
  token('square-token', 'sq0atp- sq0csp-', /[\w-]{22,64}/),
  token('shopify-token', 'shpat_ shpca_ shppa_ shpss_', /[\da-fA-F]{32}/),
  token('braintree-token', 'access_token$production$', /[a-z\d]{16}\$[\da-f]{32}/),

  // Mail and messaging
  token('sendgrid-key', 'SG.', /[\w-]{20,24}\.[\w-]{39,50}/),
  token('mailgun-key', 'key-', /(?<![\w-].{4})[\da-f]{32}(?![\w-])(?<![Cc]ache[^\n]{0,120})/),
  marked('mailchimp-key', '-us', /(?<=(?<![a-z\d])(?<head>[\da-f]{32}).{3})(?<secret>\d{1,2})(?![\w-])/),
  token('brevo-key', 'xkeysib- xsmtpsib-', /[\da-f]{64}-[A-Za-z\d]{16}/),
  token('resend-key', 're_', /[A-Za-z\d]{8}_[A-Za-z\d]{24}(?!\w)/, 'weak'),
  token('twilio-key', Array.from('0123456789abcdef', (digit) => `SK${digit}`).join(' '), /[\da-f]{31}(?![A-Za-z\d])/),

  // AI
  token('anthropic-key', 'sk-ant-', /[a-z]{3,8}\d\d-[\w-]{40,255}/),
  token('openrouter-key', 'sk-or-v1-', /[\da-f]{64}/),
  token('openai-key', 'sk-', /(?:proj|svcacct|admin|None)-[\w-]{40,255}|[A-Za-z\d]{32,64}(?![A-Za-z\d])/, 'weak'),
  token('hugging-face-token', 'hf_ api_org_', /[A-Za-z\d]{34,40}(?![A-Za-z\d])/, 'weak'),
  token('replicate-token', 'r8_', /[A-Za-z\d]{37,40}/, 'weak'),
  token('groq-key', 'gsk_', /[A-Za-z\d]{48,64}/),
  token('xai-key', 'xai-', /[A-Za-z\d]{70,100}/),
  token('perplexity-key', 'pplx-', /[A-Za-z\d]{48,64}/),
  token('langsmith-key', 'lsv2_pt_ lsv2_sk_', /[\da-f]{32}_[\da-f]{10}/),

  // Monitoring and work tools
  token('sentry-token', 'sntrys_ sntryu_', /[\w+/=]{60,512}/),
  token('grafana-token', 'glsa_ glc_', /[A-Za-z\d+/]{32,512}(?:_[\da-fA-F]{8}|={1,2})?/),
  token('new-relic-key', 'NRAK- NRII- NRIQ- NRAA-', /[\w-]{27,40}/),
  token('dynatrace-token', 'dt0c01. dt0s01.', /[A-Za-z\d]{24}\.[A-Za-z\d]{64}/),
  token('postman-key', 'PMAK-', /[\da-f]{24}-[\da-f]{34}/),
  token('linear-key', 'lin_api_', /[A-Za-z\d]{40}/),
  token('notion-token', 'ntn_', /[A-Za-z\d]{40,50}/),
  marked('airtable-token', 'pat', /(?<!\w.{3})(?<=(?<head>pat))(?<secret>[a-z\d]{14}\.[\da-f]{64})/),
  token('notion-secret', 'secret_', /[A-Za-z\d]{43}(?!\w)/, 'weak'),
  token('posthog-key', 'phx_', /[A-Za-z\d]{40,52}/, 'weak'),
  token('prefect-key', 'pnu_ pnb_', /[A-Za-z\d]{36}/),
  token('figma-token', 'figd_', /[\w-]{40,64}/),
  token('mapbox-token', 'sk.eyJ', /[\w-]{20,512}\.[\w-]{20,64}/),

  // Keys and signed tokens
  privateKey,
  token('bare-private-key', 'MII b3BlbnNzaC1rZXktdjE', /(?:[A-Za-z\d+/]{3}IBA(?:AKC|AKB|DANBgkq)|AAAAA)[A-Za-z\d+/]{100,16384}={0,2}/),
  token('jwt', 'eyJ eyA ewo', /[\w-]{10,4096}={0,2}\.(?:e[wy][\w-]{4,16384}={0,2}\.[\w+/-]{16,2048}|[\w-]{0,1024}\.[\w-]{16,32}\.[\w-]{8,16384}\.[\w-]{16,64})/),

  // URLs
  marked('url-password', ':// :\\/\\/', /(?<user>[^\0- /:"'<>]{0,256}):(?!\d{1,5}[?#,;|)\]])(?<secret>[^\0- /"'<>`\\]{1,2048})@(?!sha\d+:)[\w[$]/, realPassword),
  marked('url-password-with-slash', '://', /[\w.-]{1,128}:(?!\d{1,5}\/)(?<secret>[\w+/=-]{16,128})@(?!sha\d+:|v?\d)\w/, random),
  marked('url-token', '://', /(?<secret>[\w.~-]{20,512})(?::(?:x-oauth-basic)?)?@(?!sha\d+:|v?\d)\w/, random),
  marked('encoded-url-password', '%3A%2F%2F', /(?<user>[\w.-]{0,256})%3A(?<secret>(?:[\w.~-]|%25){3,512})%40/, realPassword),
  marked('signed-url', 'sig= signature= Security-Token=', /(?<=(?:[?&]|&amp;|\\u0026)(?:x-amz-|x-goog-|x-oss-|oauth_)?[a-z-]{3,14}=)(?<secret>[\w%+/=~.-]{16,8192})/, random),
  marked('connection-string-password', 'password= pwd=', /(?=[^;]{4})(?<=(?:server|host|source|database|catalog|uid|user(?: id|name)?)=[^\n;]{1,200};(?:[^\n;]{1,200};){0,8} ?\w{3,8}=)(?<secret>[^\0- ;"']{4,256})/, realPassword),
  marked('netrc-password', 'password', /(?<=\blogin[ \t]{1,8}(?<user>\S{1,100})[ \t]{1,8}password)[ \t]{1,8}(?<secret>[^\0- "'\\]{8,512})/, (secret) => looksRandom(secret, 8)),

  // Headers
  marked('authorization-header', 'authorization', /\\?["']?\]?[ \t]{0,4}(?:[:=,]|=>)[ \t]{0,4}\[?\\?["']?(?<scheme>(?:bearer|basic|token|bot|api-?key|negotiate|ntlm|ssws|oauth|splunk|key)[ \t]{1,4})?(?<secret>[\w+/~][\w.+/~:|-]{7,16384}={0,2})/, (secret, { scheme }) => looksRandom(secret, scheme ? 8 : 20)),
  marked('bearer-token', 'bearer', /(?: |%20)(?<secret>[\w.+/~-]{20,16384}={0,2})/, random),
  marked('session-cookie', 'session', /[\w.-]{0,12}=(?<secret>[\w%.+/=-]{16,4096})(?<=cookie: [^\n]{1,8192})/, random),

  // Command lines
  marked('login-password', 'login', argument(/(?<=\b(?:docker|podman|buildah|skopeo|nerdctl|oras|crane|registry|az|oc|cf|vault|anaconda)(?:\.exe)? login)/, /-p[ =]?|--password[ =]/), realPassword),
  marked('login-token', 'login auth', /(?<=\b(?:(?:cargo|vault) login|snyk auth)) (?<secret>\w[\w.-]{15,512})/, random),
  marked('piped-password', 'echo', / (?:-n )?["']?(?<secret>[^\0- "'|]{4,4096})["']? ?\|[^\n|]{1,200}--(?:password-stdin|with-token)/, realPassword),
  marked('curl-password', 'curl', argument(/(?:\.exe)?/, /(?:-[a-z]{0,4}u ?|--(?:proxy-)?user[ =])["']?(?<user>[^\s:"']{0,128}):(?!\/\/)/), realPassword),
  marked('curl-token', 'curl', /[ \t](?:[^\n\r|;&]{0,300}?[ \t])?(?:-u ?|--user[ =])["']?(?<secret>[\w-]{16,256}):(?![^\s"'])/, random),
  marked('mysql-password', 'mysql mariadb', argument(/(?:dump|admin)?/, /-p|--password=/), (secret) => looksRandom(secret, 8, 0.25)),
  marked('sshpass-password', 'sshpass', argument(/(?= -p)/, /-p ?/), realPassword),
  marked('command-password', 'twine redis-cli mongo sqlcmd security signtool openssl', argument(/(?:sh|dump|restore|\.exe)?/, /[-/][pa] |-pass(?:in|out|word)? pass:/), (secret) => looksRandom(secret, 8) && !/^[./~]|\.\w{2,8}$/.test(secret)),
  marked('openssl-key', 'openssl', /[^\n]{1,200}? -K (?<secret>[\da-f]{32,64})\b/, random),
  marked('sonar-login', 'sonar', /[._]login[=:] ?["']?(?<secret>[\da-f]{32,40})\b/),
  marked('nuget-push-key', 'nuget', argument(/(?:\.exe)? push/, /-k |-ApiKey /), random),
  marked('codecov-token', 'codecov', argument(/[\w./)-]{0,16}/, /-t ?/), (secret) => /^[\da-f]{8}-[\da-f-]{27}$/.test(secret)),

  secretVariable,
]
