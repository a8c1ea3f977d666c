export { fromRules, type WebhookRule } from './rules.ts';
