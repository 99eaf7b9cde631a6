#!/bin/sh
# Usage: fetch-libz3.sh DIR
# Leaves libz3.so.4 in DIR unless the system has a working one. It needs no root and writes nowhere else.
set -u
mkdir -p "$1" && dir=$(cd "$1" && pwd) || exit 1

# The loader complains exactly when it cannot load the library.
[ -z "$(LD_PRELOAD=libz3.so.4 /bin/true 2>&1)" ] && exit 0

# Fedora adds the minor version to the name.
PATH=$PATH:/sbin ldconfig -p 2>/dev/null | grep -q 'libz3\.so\.4\.[0-9]' && exit 0

work=$(mktemp -d "$dir/apt.XXXXXX") || exit 1
trap 'rm -rf "$work"' EXIT
cd "$work" && mkdir -p lists/partial cache/archives/partial || exit 1

# Private package lists, and none of the system's update hooks.
cat >apt.conf <<CONF
Dir::State::Lists "$work/lists";
Dir::Cache "$work/cache";
APT::Sandbox::User "$(id -un)";
Acquire::Languages "none";
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
#clear APT::Update::Post-Invoke-Stats;
CONF
{
  apt-get -c apt.conf update
  apt-get -c apt.conf download libz3-4 &&
    dpkg-deb -x libz3-4_*.deb package &&
    cp -L package/usr/lib/*/libz3.so.4 libz3.so.4 &&
    mv libz3.so.4 "$dir/"
} >"$dir/fetch.log" 2>&1
