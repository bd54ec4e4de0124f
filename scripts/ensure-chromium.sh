#!/bin/sh
# Installs Chromium, which the editor's tests drive, where that takes no password. Without it those
# tests are skipped, except in CI, where they fail.
for name in chromium chromium-browser google-chrome; do
    command -v "$name" >/dev/null && exit 0
done

sh "$(dirname "$0")/install-packages.sh" chromium && exit 0
echo "The editor's tests need Chromium or Chrome. Install one, or name it in CHROMIUM." >&2
