#!/usr/bin/env bash
# Every command and flag of the first release, in a scratch folder.
set -euxo pipefail
here=$(realpath "$(dirname "$0")")
cd "$(mktemp -d)"
trap 'rm -rf "$PWD"' EXIT
export XDG_DATA_HOME=$PWD/data XDG_CONFIG_HOME=$PWD/config
cp "$here"/{additions.typ,every-key.yaml} .
printf '#let word = sys.inputs.at("who", default: "you")\nHello #word #metadata(7) <fact>\n' >a.typ
mkdir -p packages/local/start/1.0.0/template
printf '[package]\nname="start"\nversion="1.0.0"\nentrypoint="lib.typ"\n[template]\npath="template"\nentrypoint="main.typ"\n' >packages/local/start/1.0.0/typst.toml
touch packages/local/start/1.0.0/{lib.typ,template/main.typ}
has() { grep -F -- "$1" >/dev/null; }
words() { pdftotext "$1" - | tr -s '[:space:]' ' '; }

document=(--root . --input who=Bo --font-path /usr/share/fonts --ignore-system-fonts --ignore-embedded-fonts
  --edition current --features html,a11y-extras --package-path packages --package-cache-path cache --offline
  --creation-timestamp 0 -j 1 --timeout 120 --max-memory 4096 --diagnostic-format short --plugin-path .)

quoin --version | has quoin
quoin --color never compile a.typ out.pdf "${document[@]}" --format pdf --pages 1- --pdf-standard a-2b \
  --no-pdf-tags --timings timings.json --deps deps.json --deps-format json --open true
words out.pdf | has 'Hello Bo'
has a.typ <deps.json
quoin c a.typ --config every-key.yaml --make-deps deps.d --jobs 2
words a.pdf | has 'Hello Ada'
has 'a.pdf: a.typ' <deps.d
quoin compile a.typ 'page-{p}-{0p}-{t}.png' --ppi 10
test -s page-1-1-1.png
for format in svg ps html txt; do quoin compile - - -f $format <a.typ >"out.$format"; done
has 'Hello you' <out.txt
if echo '**' | quoin compile - - --deny-warnings >/dev/null; then false; fi

quoin compile additions.typ
for expected in 'A inside heading' 'Hint 1: Save often.' 'A sent note.' 'copper at 1'; do
  words additions.pdf | has "$expected"
done

[[ $(quoin query a.typ '<fact>' --field value --one --format json --pretty "${document[@]}") == 7 ]]
quoin query a.typ metadata --format yaml | has 'value: 7'
quoin check a.typ "${document[@]}"
quoin trace a.typ:2 --main a.typ | has Hello
printf -- '--- sum ---\n#test(1 + 1, 2)\n' >cases.typ
quoin test cases.typ

printf 'who\nAda\nBo\n' >rows.csv
quoin batch a.typ --data rows.csv --output 'rows/{0n}-{who}.pdf' --shard 2/2 --skip-existing
words rows/2-Bo.pdf | has 'Hello Bo'

quoin watch a.typ watched.pdf --verbose --preview --port 0 2>watch.log &
for _ in $(seq 300); do [[ -e watched.pdf ]] || sleep 0.1; done
kill $!
has 'http://127.0.0.1' <watch.log

quoin init @local/start:1.0.0 started --package-path packages --package-cache-path cache --offline
test -e started/main.typ
quoin fonts --variants | has 'Weight: 400'
if quoin fonts --install-defaults --config every-key.yaml 2>fonts.log; then false; fi
has 'switched off' <fonts.log
quoin config --config every-key.yaml --root . | has 'width: 60'
quoin reference | has quoin.wrap
for shell in bash zsh fish; do quoin completions $shell | has compile; done
quoin plugin new element mine
quoin plugin list | has layout
quoin plugin info model | has heading
quoin plugin install "$1"
quoin plugin remove frozen
