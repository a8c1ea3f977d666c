export { createContext, createElement } from 'preact';
export type { ComponentChildren as Children, VNode as Element } from 'preact';
export { useContext, useEffect, useMemo, useState } from 'preact/hooks';
