import { CodeFlow } from './code-flow.js';
import { ProviderMetric } from './provider-metric.js';
import { Sessions } from './sessions.js';
import { SignInLinks } from './sign-in-links.js';
import { Tokens } from './tokens.js';

export const AUTH_PROVIDERS = [CodeFlow, ProviderMetric, Sessions, SignInLinks, Tokens];
