// The only import of React. The build for Preact takes framework.preact.ts in its place.
export { createContext, createElement, useContext, useEffect, useInsertionEffect, useMemo, useState } from 'react';
export type { ReactElement as Element, ReactNode as Children } from 'react';
