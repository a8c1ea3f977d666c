import type { JSX } from 'preact';

export { createContext, createElement } from 'preact';
export type { ComponentChildren as Children } from 'preact';
export { useContext, useEffect, useMemo, useState } from 'preact/hooks';

export type Element = JSX.Element;

/** Preact has no such effect, and needs none: it shows every render. */
export function useInsertionEffect(_effect: () => void): void {}
