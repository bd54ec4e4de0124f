#!/bin/sh
# Installs the named system packages with apt-get or dnf. It fails if that would take a password.
if [ "$(id -u)" = 0 ]; then
    run=env
elif sudo -n true 2>/dev/null; then
    run="sudo -n"
else
    exit 1
fi

echo "Installing $*"
if command -v apt-get >/dev/null; then
    $run apt-get update >/dev/null 2>&1
    $run apt-get install -y "$@" >/dev/null 2>&1
else
    $run dnf install -y "$@" >/dev/null 2>&1
fi
