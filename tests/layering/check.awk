# Reads the table of layers, then a list of sources, and holds each source's includes to the rows that are for it.

FNR == NR {
    sub(/#.*/, "")
    if ($2 == "=") {
        lists[$1] = lists[$1] " " expand(substr($0, index($0, "=") + 1))
    } else if (NF > 0) {
        rows++
        users[rows] = expand(substr($0, 1, index($0, ":") - 1))
        uses[rows] = expand(substr($0, index($0, ":") + 1))
    }
    next
}

{
    sources[++source_count] = $0
    is_source[$0] = 1
    if (split($0, parts, "/") == 3 && parts[1] == "isa") {
        is_chip[parts[2]] = 1
    }
}

END {
    for (i = 1; i <= source_count; i++) {
        check(sources[i])
    }
    exit errors > 0
}

function fail(place, message) {
    print place ": error: " message
    errors++
}

# Replaces each @NAME by its list.
function expand(text,    words, count, i, result) {
    count = split(text, words, " ")
    for (i = 1; i <= count; i++) {
        if (words[i] ~ /^@/ && !(words[i] in lists)) {
            fail(FILENAME ":" FNR, "there is no list " words[i])
        }
        result = result " " (words[i] ~ /^@/ ? lists[words[i]] : words[i])
    }
    return result
}

function folder_of(path) {
    return sub(/\/[^\/]*$/, "", path) ? path : "."
}

# Whether one of the words is the file or its folder.
function names(words, path) {
    if (!(words in patterns)) {
        patterns[words] = pattern_of(words)
    }
    return path ~ patterns[words] || folder_of(path) ~ patterns[words]
}

function pattern_of(words) {
    gsub(/^ +| +$/, "", words)
    gsub(/ +/, "|", words)
    gsub(/\./, "[.]", words)
    gsub(/\*/, ".*", words)
    return "^(" words ")$"
}

# All that the rows allow a source, or nothing if it has only the row for every file.
function allowed_for(source,    parts, chip, row, who, what, allowed, is_known) {
    split(source, parts, "/")
    chip = (parts[2] in is_chip) ? parts[2] : "CHIP"
    for (row = 1; row <= rows; row++) {
        who = users[row]
        what = uses[row]
        gsub(/CHIP/, chip, who)
        gsub(/CHIP/, chip, what)
        if (names(who, source)) {
            allowed = allowed " " what
            is_known = is_known || who != " *"
        }
    }
    return is_known ? allowed " " folder_of(source) : ""
}

function without_dots(path) {
    path = "/" path
    while (sub(/\/\.\//, "/", path) || sub(/\/[^\/.]+\/\.\.\//, "/", path)) {
    }
    return substr(path, 2)
}

# The file that the compiler would find. One that the build makes, or the system has, keeps its name.
function resolve(source, name,    places, i, path) {
    split(folder_of(source) " . lib host/include", places, " ")
    for (i = 1; i <= 4; i++) {
        path = without_dots(places[i] "/" name)
        if (path in is_source) {
            return path
        }
    }
    return name ~ /^(dsp|dspkit)\// ? "host/include/" name : name
}

function check(source,    allowed, line, number, pieces, path) {
    allowed = allowed_for(source)
    if (allowed == "") {
        fail(source, "tests/layering/layers has no row for the folder " folder_of(source))
        return
    }
    while ((getline line < source) > 0) {
        number++
        if (line ~ /^[ \t]*#[ \t]*(include|import)[ \t]*["<]/) {
            split(line, pieces, /["<>]/)
            path = resolve(source, pieces[2])
            if (!names(allowed, path)) {
                fail(source ":" number, folder_of(source) " may not include " path "; see tests/layering/layers")
            }
        }
    }
    close(source)
}
