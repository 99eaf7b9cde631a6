#!/bin/sh
# Usage: fetch-libz3.sh DIR [always]
# Leaves libz3.so in DIR if the system has no working one or, with "always", in any case. It needs no root and writes
# nowhere else.
set -u
mkdir -p "$1" && dir=$(cd "$1" && pwd) || exit 1

# Any version will do. The loader complains exactly when it cannot load the library.
for library in $(PATH=$PATH:/sbin ldconfig -p 2>/dev/null | sed -n 's/^[[:space:]]*libz3\.so.* => //p'); do
  if [ -z "$(LD_PRELOAD=$library /bin/true 2>&1)" ]; then
    [ "${2:-}" != always ] || cp -L "$library" "$dir/libz3.so"
    exit
  fi
done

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
  apt-get -c apt.conf download "$(apt-cache -c apt.conf pkgnames libz3- | grep -E '^libz3-[0-9.]+$' | sort -V | tail -n 1)" &&
    dpkg-deb -x libz3-*.deb package &&
    cp -L "$(find package -name 'libz3.so.*' | head -n 1)" libz3.so &&
    mv libz3.so "$dir/"
} >"$dir/fetch.log" 2>&1
