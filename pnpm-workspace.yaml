packages:
  - packages/*
  - apps/*
  - bench
  - examples/*
  - scripts

allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  lmdb: false
  msgpackr-extract: false

# scripts/run.mjs installs when the lockfile changes.
verifyDepsBeforeRun: false
