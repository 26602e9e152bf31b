# shellcheck shell=sh disable=SC2154,SC2034
# The part of bin/matchc that only a checkout needs. It sets $lib to a directory of up-to-date jars.
#
# Each build is copied to a directory of its own that never changes, so a matchc that is running is not disturbed by
# the next build. The file "current" names that directory, and its time is that of the build's start.

builds=$home/matchc-cli/target/launcher
modules="ocse-core matchc-runtime matchc-target matchc-frontend bytecode-backend matchc-api matchc-explain matchc-cli"

is_fresh() {
  [ -f "$builds/current" ] && read -r build < "$builds/current" && [ -d "$builds/$build" ] && [ -z "$(
    cd "$home" && for module in $modules; do
      set -- "$@" "$module/pom.xml" "$module/src/main"
    done && find pom.xml "$@" -newer "$builds/current"
  )" ]
}

# The lock is a link whose target is the id of the process that holds it.
take_lock() {
  until ln -s $$ "$builds/lock" 2> /dev/null; do
    holder=$(readlink "$builds/lock")
    if [ -n "$holder" ] && ! kill -0 "$holder" 2> /dev/null && [ "$holder" = "$(readlink "$builds/lock")" ]; then
      rm -f "$builds/lock"
    else
      sleep 1
    fi
  done
}

copy_jars() {
  # The newest jar, in case one of an earlier version is still there.
  # shellcheck disable=SC2010
  own=$(ls -t "$home/matchc-cli/target" | grep '^matchc-cli-[0-9.]*\(-SNAPSHOT\)\{0,1\}\.jar$' | head -n 1)
  cp "$home/matchc-cli/target/$own" "$1" || return
  { tr : '\n' < "$home/matchc-cli/target/dependencies.path" && echo; } | while IFS= read -r jar; do
    [ -z "$jar" ] || cp "$jar" "$1" || exit
  done
}

# Records the classes that a compilation loads, which more than halves the start-up time. It is no loss if this fails.
share_classes() {
  "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit="$1/classes.jsa" -cp "$1/*" \
    matchc.cli.Main "$home/matchc-cli/src/main/launcher/warm_up.ml" -d "$1/warm-up" > /dev/null 2>&1
  rm -rf "$1/warm-up"
}

rebuild() {
  command -v mvn > /dev/null || fail "the compiler must be built first, and that needs Maven (mvn)"
  if [ -t 2 ]; then echo "matchc: building the compiler" >&2; fi
  directory=$(mktemp -d "$builds/build.XXXXXX") && chmod 755 "$directory" || exit 70
  echo "${directory##*/}" > "$builds/next"
  if ! (cd "$home" && mvn -B -q -Dquick -Dmaven.test.skip -pl matchc-cli -am package) > "$builds/log" 2>&1 \
    || ! copy_jars "$directory"; then
    cat "$builds/log" >&2
    rm -rf "$directory"
    fail "the compiler does not build"
  fi
  share_classes "$directory"
  # The build before this one stays, for a matchc that is just starting.
  previous=$(cat "$builds/current" 2> /dev/null)
  mv -f "$builds/next" "$builds/current"
  for old in "$builds"/build.*; do
    [ "$old" = "$directory" ] || [ "$old" = "$builds/$previous" ] || rm -rf "$old"
  done
}

if ! is_fresh; then
  mkdir -p "$builds" 2> /dev/null && [ -w "$builds" ] || fail "the compiler must be built, but $builds is not writable"
  (
    take_lock
    trap 'rm -f "$builds/lock"' EXIT
    trap 'exit 130' HUP INT TERM
    is_fresh || rebuild
  ) < /dev/null || exit
  read -r build < "$builds/current"
fi
lib=$builds/$build
