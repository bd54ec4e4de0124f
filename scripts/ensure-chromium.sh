#!/bin/sh
# Installs Chromium, which the editor's tests drive, where that takes no password. Without it those
# tests are skipped, except in CI, where they fail.
for name in chromium chromium-browser google-chrome; do
    command -v "$name" >/dev/null && exit 0
done

if [ "$(id -u)" = 0 ]; then
    run=env
elif sudo -n true 2>/dev/null; then
    run="sudo -n"
fi
if [ -n "$run" ] && command -v apt-get >/dev/null; then
    echo "Installing Chromium: apt-get install -y chromium"
    $run apt-get update >/dev/null 2>&1
    $run apt-get install -y chromium >/dev/null 2>&1 && exit 0
elif [ -n "$run" ] && command -v dnf >/dev/null; then
    $run dnf install -y chromium >/dev/null 2>&1 && exit 0
fi
echo "The editor's tests need Chromium or Chrome. Install one, or name it in CHROMIUM." >&2
