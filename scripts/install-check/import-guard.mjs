// Module hooks that fail any import of the given packages.
let forbidden = [];

export function initialize(packages) {
  forbidden = packages;
}

export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  const found = forbidden.find((name) => resolved.url.includes(`/node_modules/${name}/`));
  if (found) throw new Error(`${context.parentURL} imports ${found}.`);
  return resolved;
}
