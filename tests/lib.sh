# What every end-to-end test may call. $HERE is the test file's folder, $ROOT the repository.

fail() {
    echo "$*" >&2
    exit 1
}

# same_text ACTUAL_FILE: the file equals standard input.
same_text() {
    diff -u - "$1" || fail "$1 is not as expected (- wanted, + got)"
}

# contains FILE TEXT...: the file holds each fixed text.
contains() {
    local file=$1 text
    shift
    for text in "$@"; do
        grep -qaF -- "$text" "$file" || fail "$file lacks '$text':"$'\n'"$(head -n 30 "$file")"
    done
}

# lacks FILE TEXT: the file does not hold the fixed text.
lacks() {
    [ -e "$1" ] || fail "$1 does not exist"
    if grep -aF -- "$2" "$1"; then
        fail "$1 holds '$2'"
    fi
}

absent() {
    [ ! -e "$1" ] || fail "$1 exists"
}

# exits STATUS COMMAND...: the command ends with that status. Its output is left in the files stdout and stderr.
exits() {
    local wanted=$1 status=0
    shift
    "$@" >stdout 2>stderr || status=$?
    [ "$status" -eq "$wanted" ] || fail "$* ended with $status, not $wanted:"$'\n'"$(head -n 30 stderr)"
}

# silently COMMAND...: the command succeeds and prints nothing.
silently() {
    exits 0 "$@"
    [ ! -s stdout ] && [ ! -s stderr ] || fail "$* printed:"$'\n'"$(cat stdout stderr | head -n 30)"
}

# has_words IMAGE: "dspdump --words" gives standard input.
has_words() {
    dspdump --words "$1" >words
    same_text words
}

# The forms in which other machines save text, and combinations that hold them all. Files from CP/M may also be "stale".
SINGLE_FORMS='crlf cr crcrlf mixed ctrl-z padded zeros paged unended latin1 cp437 utf8 utf16le utf16be unmarked'
COMBINED_FORMS='cp437+paged+crlf+padded latin1+unended+cr+ctrl-z unended+crlf+utf8+zeros mixed+ctrl-z+utf16be
    crlf+utf16le+ctrl-z crcrlf+unmarked'

# saved_as FORM: standard input, which is UTF-8 with LF, in that form. Lines and columns stay as they are.
saved_as() {
    case $1 in
    *+*) saved_as "${1%%+*}" | saved_as "${1#*+}" ;;
    crlf) sed 's/$/\r/' ;;
    cr) tr '\n' '\r' ;;
    crcrlf) sed 's/$/\r\r/' ;;
    mixed) awk 'NR > 1 { printf "%s", NR % 3 == 0 && $0 != "" ? "\r" : NR % 3 == 1 ? "\r\n" : "\n" }
                { printf "%s", $0 } END { print "" }' ;;
    ctrl-z) cat && printf '\032' ;;
    padded) cat && printf '\032%.0s' {1..100} ;;
    zeros) cat && printf '\032\0\0\0\0\0\0' ;;
    stale) { cat && printf '\032'; } | dd bs=128 iflag=fullblock conv=sync status=none | tr '\0' x ;;
    paged) sed '1~2s/^/\f/; 3~3s/$/\f/' ;;
    unended) head -c -1 ;;
    latin1 | cp437) iconv -f UTF-8 -t "$1" ;;
    utf8) printf '\xef\xbb\xbf' && cat ;;
    utf16le | utf16be) saved_as utf8 | iconv -f UTF-8 -t "UTF-${1#utf}" ;;
    unmarked) iconv -f UTF-8 -t UTF-16LE ;;
    *) fail "there is no form '$1'" ;;
    esac
}

# with_file_limit KIB COMMAND...: no file of the command's may grow larger. Under "make coverage" the limit would cut
# the files of counts short, so this run keeps none.
with_file_limit() (
    ulimit -f "$1"
    GCOV_PREFIX=/dev/null GCOV_ERROR_FILE=/dev/null exec "${@:2}"
)
