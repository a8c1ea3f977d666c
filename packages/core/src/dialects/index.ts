export { fromKvQuery, type KvQuery, type KvQueryOptions } from './kv-query.ts';
export { fromListingFilter, type ListingFilter } from './listing-filter.ts';
export { fromMongo, type MongoQuery } from './mongo.ts';
export { fromRules, type WebhookRule } from './webhook-rules.ts';
export { fromTypeormWhere, type TypeormWhere } from './typeorm-where.ts';
