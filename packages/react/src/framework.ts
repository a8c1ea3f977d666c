// The only import of React. Preact's hooks have the same names, so a build for it replaces just this file.
export { createContext, createElement, useContext, useEffect, useMemo, useState } from 'react';
export type { ReactElement, ReactNode } from 'react';
