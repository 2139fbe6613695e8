packages:
  - packages/*
  - examples

# `pnpm demo` and `pnpm test` work on a fresh clone: they install first.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - msgpackr-extract
  - protobufjs
  - unrs-resolver
  - workerd
