#!/bin/sh
# Fetches what the system tests need from Python, Go and Maven. Without one of them, its tests skip.
cd "$(dirname "$0")/.." || exit
mkdir -p .cache

pip_install() {
  folder=.cache/$1
  if [ -d "$folder" ] || ! python3 -m pip --version >/dev/null 2>&1; then return; fi
  echo "Installing $1..." >&2
  shift
  rm -rf "$folder.new"
  python3 -m pip install --quiet --disable-pip-version-check --no-warn-conflicts --no-compile --target "$folder.new" "$@" &&
    mv "$folder.new" "$folder"
}
pip_install localstripe localstripe==1.15.10
pip_install schemathesis schemathesis==4.32.5
pip_install temporalio -r examples/python/requirements.txt

if command -v go >/dev/null; then
  # Without optimizing, they build in half the time.
  quickly='-gcflags=all=-N -l -dwarf=false'
  if [ ! -x .cache/stripe-mock ]; then
    echo 'Installing stripe-mock...' >&2
    GOBIN="$PWD/.cache" go install "$quickly" github.com/stripe/stripe-mock@v0.203.0
  fi
  go build -C examples/go "$quickly" -buildvcs=false -o "$PWD/.cache/go-example" || rm -f .cache/go-example
fi

if [ ! -d .cache/kafka ] && command -v mvn >/dev/null; then
  echo 'Installing the Kafka broker...' >&2
  mvn --quiet --batch-mode --file test/event/kafka/pom.xml dependency:copy-dependencies \
    -DoutputDirectory="$PWD/.cache/kafka.new" >&2 && mv .cache/kafka.new .cache/kafka
fi
exit 0
