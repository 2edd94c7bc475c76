packages:
  - packages/*
  - apps/*
  - acceptance
  - bench
  - conformance
  - tooling

allowBuilds:
  node: true
  pnpm: true
  esbuild: false
  rs-module-lexer: false

overrides:
  # Later versions of @gmod/tabix ask for a bgzf-filehandle that cannot be installed.
  '@gmod/bgzf-filehandle': 6.2.0
  # Only gpu.js's browser bundle is used, and these are for Node.
  'gpu.js>gl': '-'
  'gpu.js>webgpu': '-'

permissions:
  tsdown:
    skills: false
