#!/bin/sh
# Fetches the two stand-ins for Stripe that the tests run against. Without Python or Go, their tests skip.
cd "$(dirname "$0")/.." || exit
mkdir -p .cache
if [ ! -d .cache/localstripe ] && python3 -m pip --version >/dev/null 2>&1; then
  echo 'Installing localstripe...' >&2
  rm -rf .cache/localstripe.new
  python3 -m pip install --quiet --disable-pip-version-check --no-warn-conflicts --target .cache/localstripe.new localstripe==1.15.10 &&
    mv .cache/localstripe.new .cache/localstripe
fi
if [ ! -x .cache/stripe-mock ] && command -v go >/dev/null; then
  echo 'Installing stripe-mock...' >&2
  GOBIN="$PWD/.cache" go install github.com/stripe/stripe-mock@v0.203.0
fi
exit 0
