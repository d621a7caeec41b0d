import { looksRandom } from '../randomness.js'
import { marked, random, token, type Rule } from '../rule.js'

/** The credentials of services that an application calls. */
// prettier-ignore
export const SERVICE_TOKENS: Rule[] = [
  // Chat
  token('slack-token', 'xoxb- xoxp- xoxa- xoxr- xoxs- xoxc- xoxe- xoxo- xapp- xwfp-', /\d{1,16}-[A-Za-z\d-]{16,255}|[A-Za-z\d]{24,48}/),
  marked('slack-webhook', 'hooks.slack.com', /\\?\/(?:services|workflows|triggers)\\?\/(?<secret>[a-z\d]{8,14}\\?\/[a-z\d/\\]{20,120}[a-z\d])/, (secret) => looksRandom(secret.slice(-20))),
  marked('discord-webhook', 'discord.com discordapp.com', /\/api\/(?:v\d+\/)?webhooks\/\d{15,22}\/(?<secret>[\w-]{40,100})/),
  marked('discord-bot-token', 'MTA MTE MTI MTM MTQ', /(?<![\w-].{3})(?<=(?<head>.{3}))(?<secret>[a-z\d]{21,23}\.[\w-]{6}\.[\w-]{27,64})/, random),
  token('facebook-token', 'EAA', /[A-Za-z\d]{90,512}(?![A-Za-z\d+/=])(?<![+/][A-Za-z\d]{90,520})/, 'weak'),
  marked('teams-webhook', '/IncomingWebhook/', /(?<secret>[\da-f]{32}\/[\w/-]{36,120})/),
  marked('telegram-bot-token', ':AA', /(?<=(?<!\d)(?<head>\d{8,10}).{3})(?<secret>[\w-]{32,34})(?![\w-])/),
  token('twitter-token', 'AAAAAAAAAAAAAAAAAAAAA', /(?<![+/]A{21})A?[B-Za-z\d][A-Za-z\d%]{79,120}(?![\w+/=%])/, 'weak'),
  token('matrix-token', 'syt_', /[A-Za-z\d]{2,80}_[A-Za-z]{20}_[A-Za-z\d]{6}/, 'weak'),

  // Payment and commerce
  token('stripe-key', 'sk_live_ rk_live_ sk_test_ rk_test_ sk_prod_ rk_prod_', /[A-Za-z\d]{20,255}/),
  token('stripe-webhook-secret', 'whsec_', /[A-Za-z\d+/]{24,128}={0,2}/),
  token('square-token', 'sq0atp- sq0csp-', /[\w-]{22,64}/),
  token('square-access-token', 'EAAA', /(?<![+/_-].{4})[\w-]{60}(?![\w+/=-])/, 'weak'),
  token('flutterwave-key', 'FLWSECK- FLWSECK_TEST', /-?[A-Za-z\d]{12,32}(?:-X)?/),
  token('plaid-token', 'access-sandbox- access-development- access-production-', /[\da-f]{8}-[\da-f-]{27}/),
  token('duffel-token', 'duffel_live_ duffel_test_', /[\w=-]{43}/, 'weak'),
  token('easypost-key', 'EZAK EZTK', /[A-Za-z\d]{54}(?![A-Za-z\d+/])/, 'weak'),
  token('shippo-token', 'shippo_live_ shippo_test_', /[\da-fA-F]{40}/),
  token('paddle-key', 'pdl_live_apikey_ pdl_sdbx_apikey_', /\w{50,60}/),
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
  token('pinecone-key', 'pcsk_', /[A-Za-z\d]{5,6}_[A-Za-z\d]{50,80}/),
  token('nvidia-key', 'nvapi-', /[\w-]{60,80}/, 'weak'),
  token('tavily-key', 'tvly-', /(?:dev-|prod-)?[A-Za-z\d]{32,64}/),
  token('wandb-key', 'wandb_v1_', /\w{70,90}/),

  // Monitoring and work tools
  token('sentry-token', 'sntrys_ sntryu_ sntrya_ sntryi_', /[\w+/=]{60,512}/),
  token('grafana-token', 'glsa_ glc_ eyJrIjoi', /[A-Za-z\d+/]{32,512}(?:_[\da-fA-F]{8}|={1,2})?/),
  token('new-relic-key', 'NRAK- NRII- NRIQ- NRAA-', /[\w-]{27,40}/),
  token('dynatrace-token', 'dt0c01. dt0s01. dt0s02. dt0s16.', /[A-Za-z\d]{24}\.[A-Za-z\d]{64}/),
  token('postman-key', 'PMAK-', /[\da-f]{24}-[\da-f]{34}/),
  token('linear-key', 'lin_api_', /[A-Za-z\d]{40}/),
  token('notion-token', 'ntn_', /[A-Za-z\d]{40,50}/),
  marked('airtable-token', 'pat', /(?<!\w.{3})(?<=(?<head>pat))(?<secret>[a-z\d]{14}\.[\da-f]{64})/),
  token('notion-secret', 'secret_', /[A-Za-z\d]{43}(?!\w)/, 'weak'),
  token('posthog-key', 'phx_', /[A-Za-z\d]{40,52}/, 'weak'),
  token('prefect-key', 'pnu_ pnb_', /[A-Za-z\d]{36}/),
  token('figma-token', 'figd_', /[\w-]{40,64}/),
  token('mapbox-token', 'sk.eyJ', /[\w-]{20,512}\.[\w-]{20,64}/),
  token('adobe-secret', 'p8e-', /[\w-]{32}(?![\w-])/, 'weak'),
  token('frameio-token', 'fio-u-', /[\w=-]{64}/),
  token('readme-key', 'rdme_', /[a-z\d]{70}/),
  token('typeform-token', 'tfp_', /[\w.=-]{40,64}/, 'weak'),
  token('contentful-token', 'CFPAT-', /[\w-]{43,64}/),
  token('hubspot-token', 'pat-na1- pat-na2- pat-eu1-', /[\da-f]{8}-[\da-f-]{27}/),
  token('rootly-key', 'rootly_', /[\da-f]{64}/),
  token('apify-token', 'apify_api_', /[A-Za-z\d]{36}/),
  token('intra42-secret', 's-s4t2ud- s-s4t2af-', /[\da-fA-F]{64}/),
  marked('maxmind-key', '_mmk', /(?<=(?<head>[a-z\d]{6}_[a-z\d]{29}).{4})(?<secret>)(?![a-z\d])/, random),
]
