# Installed by `pnpm check:toolchains` alone, so that the demo and the tests need none of it.
packages:
  - react-18.3
  - react-19.1

ignoredBuiltDependencies:
  - "@swc/core"
  - sharp
