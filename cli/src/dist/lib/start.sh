# shellcheck shell=sh
# Starts the JVM. The launchers of the checkout and of the archive both read this file, having set
#   jar    the runnable jar
#   cache  a folder for the class-data archive, which need not exist or be writable

find_java() {
  if [ -n "${JAVA_HOME:-}" ] && [ -x "$JAVA_HOME/bin/java" ]; then
    java=$JAVA_HOME/bin/java
  elif ! java=$(command -v java); then
    echo "shaftbench: Java is missing. Install Java 17 or later, or set JAVA_HOME." >&2
    exit 3
  fi
}

# Java decodes arguments and file names by the locale, and under plain C it loses all but ASCII.
# It falls back on C as a whole if any one category, such as LC_TIME, is not installed.
allow_any_name() {
  if [ -n "$(locale 2>&1 >/dev/null)" ]; then
    export LC_ALL="${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}"
  fi
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | *ASCII | '') export LC_ALL=C.UTF-8 ;;
  esac
}

# The solver's short loops are a fifth faster on arrays that start on a whole vector.
aligned=-XX:ObjectAlignmentInBytes=32

# A class-data archive halves the start. It fits one jar, at one path, under one JVM and alignment.
prepare_archive() {
  # shellcheck disable=SC2012
  key=$(LC_ALL=C TZ=UTC ls -lLdn "$java" "$jar" | awk '{ $1 = $2 = $3 = $4 = ""; print }' | cksum)
  archive=$cache/classes-${key%% *}.jsa
  [ ! -e "$archive" ] || return 0
  mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] || return 0
  (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    draft=$cache/draft-$$
    trap 'rm -f "$draft.list" "$draft.jsa"' EXIT
    trap 'exit 130' HUP INT TERM
    "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$draft.list" -cp "$jar" \
      org.shaftbench.cli.internal.ClassArchiveRun || :
    # An empty file records that this JVM makes no archive, so that it is not asked each time.
    "$java" -Xshare:dump -XX:+UseG1GC -Xmx256m $aligned "-XX:SharedClassListFile=$draft.list" \
      "-XX:SharedArchiveFile=$draft.jsa" -cp "$jar" || { rm -f "$draft.jsa" && : >"$draft.jsa"; }
    find "$cache" -name 'classes-*.jsa' -mmin +1 -exec rm -f {} +
    mv -f "$draft.jsa" "$archive"
  ) </dev/null >/dev/null 2>&1 || :
}

# One large solve makes long-lived arrays, which should be moved seldom, and by all cores.
parallel='-XX:+UseParallelGC -XX:NewRatio=3'

# A few cases are done before the optimising compiler would pay for itself. This also picks the
# collector.
is_short() {
  collector='-XX:+UseSerialGC -XX:MaxNewSize=64m'
  [ $# -le 16 ] || return 1
  for argument; do
    case $argument in
      sweep | compare | optimize | validate | view | --table | --table=*) return 1 ;;
      # Standard input may hold anything, and --set may ask for 3D elements or a hub.
      - | *=*solid* | *hub*=* | *outerDiameter*) return 1 ;;
      -*) ;;
      # A case of over 8 kB is a long shaft or profile; 3D elements and hubs take seconds.
      *)
        [ -f "$argument" ] || continue
        if ! [ "$(wc -c <"$argument")" -le 8192 ] 2>/dev/null ||
          grep -Eqi '"(solid|outerDiameter)"' "$argument" 2>/dev/null; then
          [ "$1" != scf ] || collector=$parallel
          return 1
        fi
        ;;
    esac
  done
}

# The JVM's options for a long run with these arguments.
long_flags() {
  # The solver's rows are too short for wider vectors. Where these are too wide, the JVM would warn.
  echo -XX:MaxVectorSize=32 -XX:-PrintWarnings
  [ ! -d /sys/kernel/mm/transparent_hugepage ] || echo -XX:+UseTransparentHugePages
  # Code that runs once a notch would otherwise be interpreted for the first thousand.
  echo -XX:Tier3InvocationThreshold=40 -XX:Tier3MinInvocationThreshold=20 -XX:Tier0InvokeNotifyFreqLog=4
  # The kernels are plain loops. Inlining the rest deeply keeps a core from the workers for seconds.
  echo -XX:FreqInlineSize=50 -XX:MaxInlineLevel=4 -XX:InlineSmallCode=1000
  # So does optimising code that runs a few times a notch. In a sweep, though, that is the work, and
  # one thread leaves the compiler a core.
  case " $* " in
    " sweep "* | *" --threads"[\ =]"1 "*) ;;
    *)
      echo -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=6000
      echo -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=1000000
      ;;
  esac
}

start() {
  find_java
  allow_any_name
  prepare_archive
  # The JVM's own messages go to standard output unless told otherwise.
  flags="-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Dfile.encoding=UTF-8"
  terminal=none
  if [ -t 2 ] && [ "${TERM:-}" != dumb ]; then
    if [ -f /dev/stdout ]; then terminal=alone; else terminal=shared; fi
  fi
  if is_short "$@"; then
    flags="$flags -XX:TieredStopAtLevel=1"
    # The manifest opens packages that only the window needs, and that takes time.
    set -- -cp "$jar" org.shaftbench.cli.Main "$@"
  else
    flags="$flags $(long_flags "$@")"
    set -- -jar "$jar" "$@"
  fi
  # Two collectors are an error, so the user's choice stands alone.
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) flags="$flags $collector" ;;
  esac
  set -f
  # shellcheck disable=SC2086
  set -- $flags "-Dshaftbench.terminal=$terminal" ${JAVA_OPTS:-} "$@"
  if [ -s "$archive" ]; then set -- "-XX:SharedArchiveFile=$archive" $aligned "$@"; fi
  exec "$java" "$@"
}
