// Made by vite/highlighted-source.ts.
declare module 'virtual:source/*' {
  export const sourceFile: import('./source-panel.ts').SourceFile;
}
