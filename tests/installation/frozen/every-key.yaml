root: ""
edition: current
inputs: {who: Ada}
jobs: 2
creation-timestamp: 1700000000
limits: {timeout: 120, max-memory: 4096}
plugins: {folders: [], disabled: [wasm]}
services: {}
sources: [files, packages]
fonts:
  providers: [folders, system]
  folders: [/usr/share/fonts/truetype/dejavu]
  system: true
  embedded: true
  substitutes:
    Libertinus Serif: Linux Libertine O
    New Computer Modern: Latin Modern Roman
    New Computer Modern Math: Latin Modern Math
packages: {path: packages, cache-path: cache, registry: "http://127.0.0.1:1"}
downloads: {offline: true, timeout: 30, retries: 2, fonts: "http://127.0.0.1:1/fonts"}
citations: {folder: /usr/share/citation-style-language}
exporters:
  pdf: {backend: haru, tags: true, standards: [a-2b]}
  png: {ppi: 20}
  html: {style-sheet: false}
  txt: {width: 60}
settings: {frozen: {anything: 1}}
